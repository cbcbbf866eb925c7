import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { test as base } from "@playwright/test";

const DIST = new URL("../../dist/", import.meta.url);
const TYPES = { html: "text/html", js: "text/javascript", webmanifest: "application/manifest+json" };

/** A static host on loopback that notes every request and connection it gets. */
class Host {
  readonly files = new Map<string, string>();
  readonly requests: string[] = [];
  connections = 0;
  origin = "";

  private readonly server = createServer((request, response) => {
    this.requests.push(request.url!);
    const path = request.url!.split("?")[0].replace(/\/$/, "/index.html");
    const headers = {
      "Content-Type": TYPES[path.split(".").pop()!] ?? "text/plain",
      "Cache-Control": "no-store",
    };
    response.writeHead(this.files.has(path) ? 200 : 404, { ...headers, "Access-Control-Allow-Origin": "*" });
    response.end(this.files.get(path));
  }).on("connection", () => this.connections++);

  async start() {
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    this.origin = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  stop() {
    this.server.close();
    this.server.closeAllConnections();
  }

  /** Puts the built app in a folder, and gives its address. */
  publish(folder: string) {
    for (const name of readdirSync(DIST).filter((name) => name !== "cli"))
      this.files.set(folder + name, readFileSync(new URL(name, DIST), "utf8"));
    return this.origin + folder;
  }
}

export const test = base.extend<{ host: Host }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const host = new Host();
    await host.start();
    await use(host);
    host.stop();
  },
});
