// The worker that holds the compiler, so that the page never waits for it.

import { Session } from "../src/compiler/session.ts";
import type { Request } from "../src/protocol.ts";

// A message to oneself lets waiting requests in, as a timer would, without a timer's least delay of 4 ms.
const { port1, port2 } = new MessageChannel();
const paused: (() => void)[] = [];
port1.onmessage = () => paused.shift()?.();

function pause(): Promise<void> {
  port2.postMessage(undefined);
  return new Promise((resume) => paused.push(resume));
}

const session = new Session((reply) => postMessage(reply), pause);
addEventListener("message", ({ data }: MessageEvent<Request>) => session.receive(data));
