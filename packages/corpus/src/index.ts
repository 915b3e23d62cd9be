// Test programs, and what runs them.

export * from "./file-test.ts";
export * from "./files.ts";
