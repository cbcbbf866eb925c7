import { InvalidArgumentError, type Command } from "commander";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import type { OutgoingHttpHeaders, RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { CommandError } from "./exit";
import { print, warn } from "./output";

const LOOPBACK = "127.0.0.1";
/** A browser keeps saved work by address, so the port stays the same from one start to the next. */
const DEFAULT_PORT = 4816;

const CONTENT_TYPES: Partial<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".webmanifest": "application/manifest+json",
};

/**
 * The page carries its own policy. The service worker cannot, so it gets one here: the app's own files, and no
 * others.
 */
const SCRIPT_HEADERS = { "Content-Security-Policy": "default-src 'none'; connect-src 'self'" };

export function addServeCommand(program: Command, entry: URL): void {
  program
    .command("serve", { isDefault: true })
    .description("serve the app to this computer alone, and print its address (the default)")
    .option("--port <number>", "the port to listen on; 0 takes any free one", parsePort, DEFAULT_PORT)
    .option("--open", "also open the app in the browser")
    .allowExcessArguments()
    .action(async (options: { port: number; open?: boolean }, { args }: Command) => {
      // As the default command, this one also receives every mistyped command.
      if (args.length > 0) program.error(`error: unknown command '${args[0]}'`);
      const address = await serve(appFiles(entry), options.port);
      print(`Scontra is at ${address}`);
      if (!options.open) return;
      // Always printed: a system that has no browser to open does not always report it.
      warn("If no browser opens, type that address into one. Press Ctrl+C here to stop.");
      const { default: open } = await import("open");
      await open(address).catch(() => undefined);
    });
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError("Give a number from 0 to 65535.");
  return Number(text);
}

async function serve(app: RequestListener, port: number): Promise<string> {
  // Loaded late, like `open`, so that no other command waits for it.
  const { createServer } = await import("node:http");
  const server = createServer(app).listen(port, LOOPBACK);
  try {
    await once(server, "listening");
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === "EADDRINUSE" ? "is in use" : "cannot be opened";
    throw new CommandError(`Port ${port} ${cause}. Choose another with --port.`);
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}

/** Answers from a list made at the start, so that no request ever becomes a path on the disk. */
function appFiles(entry: URL): RequestListener {
  const folder = new URL(".", entry);
  const files = new Map<string, { headers: OutgoingHttpHeaders; body: Buffer }>();
  for (const name of readdirSync(folder)) {
    const [type, url] = [CONTENT_TYPES[extname(name)], new URL(name, folder)];
    if (!type || url.href === entry.href) continue;
    const headers = {
      "Content-Type": type,
      "Cache-Control": "no-cache",
      ...(name.endsWith(".js") && SCRIPT_HEADERS),
    };
    files.set(`/${name}`, { headers, body: readFileSync(url) });
  }
  return (request, response) => {
    const [path] = (request.url ?? "/").split("?");
    const file = files.get(path === "/" ? "/index.html" : path);
    if (file) response.writeHead(200, file.headers).end(file.body);
    else response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found");
  };
}
