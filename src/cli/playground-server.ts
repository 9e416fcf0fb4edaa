import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { extname } from "node:path";

export const LOOPBACK = "127.0.0.1";

/** These let a page share memory among threads. */
export const ISOLATION_HEADERS = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
  "Cross-Origin-Resource-Policy": "same-origin",
};

const TYPES: Record<string, string> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** The pages, scripts and styles of a folder, by the path that serves each. */
export function siteIn(folder: URL): Map<string, Buffer> {
  const files = readdirSync(folder).filter((file) => extname(file) in TYPES);
  return new Map(files.map((file) => [`/${file}`, readFileSync(new URL(file, folder))]));
}

/** Serves `site` from memory, so that no request ever reaches the file system. Port 0 takes any that is free. */
export async function serveSite(
  site: Map<string, Buffer>,
  port: number,
  headers: object = ISOLATION_HEADERS,
): Promise<Server> {
  const server = createServer(({ method, url = "" }, response) => {
    const path = url.split("?")[0].replace(/^\/$/, "/index.html");
    const content = site.get(path);
    const send = (status: number, type: string, body: Buffer | string): void => {
      response.writeHead(status, {
        ...headers,
        Allow: "GET, HEAD",
        "Content-Type": `${type}; charset=utf-8`,
        "Content-Length": Buffer.byteLength(body),
        "Cache-Control": "no-cache",
        "X-Content-Type-Options": "nosniff",
      });
      response.end(body);
    };
    if (method !== "GET" && method !== "HEAD") send(405, "text/plain", "Only GET and HEAD are served.\n");
    else if (content) send(200, TYPES[extname(path)], content);
    else send(404, "text/plain", "The playground has no such file.\n");
  });
  await once(server.listen(port, LOOPBACK), "listening");
  return server;
}
