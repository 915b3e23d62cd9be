// Brings a checkout up to date. It is plain JavaScript with no dependencies, because it is what installs them.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

const INSTALLED = join(ROOT, "node_modules", ".grail-installed");
const BUILT = join(ROOT, "dist", ".built");
const LIBRARY_BUILT = join(ROOT, "dist", ".library-built");
const LOCK = join(ROOT, "dist", ".lock");

/** Runs a command in the checkout, with its output on standard error, and ends this process if it fails. */
export function run(command, args, stdout = 2) {
  const { status } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: ["ignore", stdout, 2],
    shell: process.platform === "win32",
  });
  if (status === 0) return;
  console.error(`grail: '${command} ${args.join(" ")}' failed`);
  process.exit(2);
}

export async function ensureBuilt() {
  if (Number.parseInt(process.versions.node, 10) < 20) {
    console.error(`grail: needs Node 20 or newer, and this is ${process.versions.node}`);
    process.exit(2);
  }
  await ensure(INSTALLED, digest(readFileSync(join(ROOT, "pnpm-lock.yaml"))), () => {
    console.error("grail: installing dependencies");
    const { packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    run("npx", [
      "--yes",
      packageManager,
      "install",
      "--frozen-lockfile",
      "--ignore-scripts",
      "--prod=false",
      "--config.confirmModulesPurge=false",
    ]);
  });
  await ensure(BUILT, digest(sourceStamps().join("\n")), () => {
    console.error("grail: building");
    run(process.execPath, ["tools/bundle.js"]);
  });
}

/** Also builds what only the package needs: the library that users import, and the explorer. */
export async function ensurePackaged() {
  await ensureBuilt();
  await ensure(LIBRARY_BUILT, digest(sourceStamps().join("\n")), () => {
    console.error("grail: building the library");
    run(process.execPath, ["tools/library.js"]);
  });
  run(process.execPath, ["packages/explorer/scripts/build.js"]);
}

function digest(content) {
  return createHash("sha1").update(content).digest("hex");
}

/** The size and time of each file that goes into the bundle. Every command pays for this, so paths are joined by hand. */
function sourceStamps() {
  const packages = readdirSync(`${ROOT}packages`).map((name) => `${ROOT}packages/${name}`);
  const folders = packages
    .flatMap((each) => [`${each}/src`, `${each}/compiled`, `${each}/material`])
    .filter(existsSync);
  const files = ["pnpm-lock.yaml", "package.json", "tools/bundle.js", "tools/library.js"].map((file) => ROOT + file);
  for (const folder of folders) {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      (entry.isDirectory() ? folders : files).push(`${folder}/${entry.name}`);
    }
  }
  return files.map((file) => {
    const stats = statSync(file, { throwIfNoEntry: false });
    return `${file} ${stats?.size} ${stats?.mtimeMs}`;
  });
}

/** Does the work unless the stamp file says that it is done. Of commands started together, one works and the rest wait. */
async function ensure(file, stamp, work) {
  const isDone = () => existsSync(file) && readFileSync(file, "utf8") === stamp;
  if (isDone()) return;
  mkdirSync(join(ROOT, "dist"), { recursive: true });
  while (!tryLock()) await sleep(100);
  const unlock = () => rmSync(LOCK, { force: true });
  process.once("exit", unlock);
  if (!isDone()) {
    work();
    writeFileSync(file, stamp);
  }
  process.off("exit", unlock);
  unlock();
}

function tryLock() {
  try {
    writeFileSync(LOCK, String(process.pid), { flag: "wx" });
    return true;
  } catch (thrown) {
    if (thrown.code !== "EEXIST") throw thrown;
    if (isAbandoned()) rmSync(LOCK, { force: true });
    return false;
  }
}

function isAbandoned() {
  try {
    process.kill(Number(readFileSync(LOCK, "utf8")), 0);
    return false;
  } catch (thrown) {
    return thrown.code === "ESRCH";
  }
}
