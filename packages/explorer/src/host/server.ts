// Serves a fixed set of files from memory, to this machine alone. No request ever reaches the disk.

import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { type FileEntry, messageOf, UsageError } from "@grail/driver";
import { errorCode } from "@grail/driver/host/files";
import { extname } from "pathe";

const LOOPBACK = "127.0.0.1";

/** Any other name may be a stranger's, pointed at loopback so that their page can read the inputs. Ports may be forwarded. */
const OWN_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
};

const HEADERS = {
  "Cache-Control": "no-store",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
};

export interface Serving {
  readonly url: string;
  readonly server: Server;
}

/** Port 0 is any that is free. */
export function serve(site: readonly FileEntry[], port: number): Promise<Serving> {
  const files = new Map(site.map(({ path, bytes }) => [`/${path}`, bytes]));
  const server = createServer((request, response) => respond(files, request, response));
  return new Promise((resolve, reject) => {
    server.once("error", (thrown) => {
      const reason = errorCode(thrown) === "EADDRINUSE" ? "it is in use" : messageOf(thrown);
      reject(new UsageError(`cannot serve on port ${port}: ${reason}`, "without --port, a free one is chosen"));
    });
    server.listen(port, LOOPBACK, () => {
      const address = server.address();
      resolve({ server, url: `http://${LOOPBACK}:${typeof address === "object" ? address?.port : port}/` });
    });
  });
}

function respond(files: ReadonlyMap<string, Uint8Array>, request: IncomingMessage, response: ServerResponse): void {
  const send = (status: number, body: string | Uint8Array, type = "text/plain; charset=utf-8"): void => {
    response.writeHead(status, { ...HEADERS, Allow: "GET, HEAD", "Content-Type": type }).end(body);
  };
  const path = (request.url ?? "").replace(/\?.*/s, "").replace(/^\/$/, "/index.html");
  const bytes = files.get(path);
  if (!OWN_HOST.test(request.headers.host ?? "")) send(403, "The explorer answers only to localhost.\n");
  else if (request.method !== "GET" && request.method !== "HEAD") send(405, "The explorer can only be read.\n");
  else if (!bytes) send(404, "There is no such file.\n");
  else send(200, bytes, TYPES[extname(path)]);
}
