// `grail-toolkit/node`: what needs files or processes.

export * from "./host.ts";
export { loadAdditions, loadPlugin } from "./plugins.ts";
