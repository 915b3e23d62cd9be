// The toolkit's side of the primitive `load`: checks and links code for the executable that started this process.

import { readSync, writeSync } from "node:fs";
import { deserialize } from "node:v8";
import { inflateRawSync } from "node:zlib";
import { error, required } from "@grail/core";
import { objectReader } from "@grail/objects/format/read";
import { failureOf, Loader, type LoadPath } from "@grail/separate/loader";
import type { Fragment } from "@grail/x64/linked/fragment";
import { assembleImage, type Exports, PAGE, ROOM, ROOM_START } from "@grail/x64/linked/loading";
import { imageArguments } from "@grail/x64/toolchain";
import { join } from "pathe";
import { messageOf, UsageError } from "../../failures.ts";
import { readFile, scratchFolder, writeFile } from "../files.ts";
import { runCompiler } from "../native.ts";
import { needTool } from "../tools.ts";
import { ASSEMBLY } from "./forms.ts";
import { linkedOf, type Manifest, withoutCode } from "./native.ts";
import { loadPath } from "./objects.ts";
import { HostWorkshop, type WorkshopOptions } from "./workshop.ts";

/** The descriptor on which x64/runtime/load.c, which describes the messages, has left a socket. */
const CHANNEL = 3;
const LONGEST_REPLY = 2 ** 16;
const NOTHING = new Uint8Array();

/** Answers the executable that started this process, until that ends. */
export async function serveLoads(options: Omit<WorkshopOptions, "classPath">): Promise<void> {
  const [addresses, packed] = [receive(), receive()];
  if (!addresses || !packed) throw new UsageError("serve-loads is for a loadable executable to start");
  const manifest: Manifest = deserialize(inflateRawSync(packed));
  const path = loadPath(await objectReader());
  let program: RunningProgram | undefined;
  for (let request = receive(); request; request = receive()) {
    let answer: readonly [reply: string, offset: number, image: Uint8Array];
    try {
      if (manifest.digest !== options.digest)
        throw new Error("this executable was built by another version of the toolkit");
      program ??= new RunningProgram(manifest, addresses, path, options);
      answer = program.answer(request.toString());
    } catch (thrown) {
      answer = [failureOf([error("load-failed", messageOf(thrown))]), 0, NOTHING];
    }
    for (const message of [Buffer.from(answer[0]).subarray(0, LONGEST_REPLY), wordOf(answer[1]), answer[2]])
      send(message);
  }
}

class RunningProgram {
  private readonly loader: Loader<Fragment>;
  private readonly addresses = new Map<string, number>();
  private positions = 0;
  private used = 0;

  constructor(manifest: Manifest, addresses: Buffer, path: LoadPath, options: Omit<WorkshopOptions, "classPath">) {
    const workshop = new HostWorkshop(ASSEMBLY, { ...options, classPath: manifest.classPath });
    this.loader = new Loader(workshop, path, manifest.resident, manifest.services);
    this.note(manifest.exports, addresses);
  }

  answer(request: string): [reply: string, offset: number, image: Uint8Array] {
    const { loader, addresses, positions, used } = this;
    const { reply, linked } = loader.answer(request);
    if (!linked) return [reply, 0, NOTHING];
    const { assembly, script, exports } = assembleImage(
      linkedOf(linked.linkage),
      { addresses, positions, vtables: loader.resident.vtables },
      linked.tables,
    );
    const folder = scratchFolder();
    const [scriptFile, imageFile] = [join(folder, "addresses.ld"), join(folder, "image")];
    writeFile(scriptFile, script);
    const address = required(addresses.get(ROOM_START), "the room for images") + used;
    runCompiler(needTool("cc", "loading code"), imageArguments(scriptFile, address, imageFile), { input: assembly });
    const image = Buffer.from(readFile(imageFile));
    if (used + image.length > ROOM) throw new Error("the program has no room for more code");
    loader.resident = withoutCode(linked.resident());
    this.note(exports, image.subarray(image.length - Uint32Array.BYTES_PER_ELEMENT * exports.keys.length));
    this.used += Math.ceil(image.length / PAGE) * PAGE;
    return [reply, used, image];
  }

  private note({ keys, positions }: Exports, addresses: Buffer): void {
    for (const [index, key] of keys.entries())
      this.addresses.set(key, addresses.readUInt32LE(Uint32Array.BYTES_PER_ELEMENT * index));
    this.positions = positions;
  }
}

function wordOf(value: number): Buffer {
  return Buffer.from(Uint32Array.of(value).buffer);
}

function send(message: Uint8Array): void {
  const bytes = Buffer.concat([wordOf(message.length), message]);
  for (let done = 0; done < bytes.length; ) done += writeSync(CHANNEL, bytes, done);
}

/** Nothing, once the program has ended. */
function receive(): Buffer | undefined {
  const size = exactly(Uint32Array.BYTES_PER_ELEMENT)?.readUInt32LE();
  return size === undefined ? undefined : exactly(size);
}

function exactly(size: number): Buffer | undefined {
  const bytes = Buffer.alloc(size);
  try {
    for (let done = 0, got = 1; done < size; done += got) {
      got = readSync(CHANNEL, bytes, done, size - done, null);
      if (got === 0) return undefined;
    }
    return bytes;
  } catch {
    return undefined;
  }
}
