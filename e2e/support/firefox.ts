/*
 * Drives Firefox by Marionette, its own protocol. Playwright drives only its own build of Firefox, version 115 has
 * too little of WebDriver BiDi for Puppeteer, and Debian has no geckodriver for Selenium.
 */
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { connect, type Socket } from "node:net";
import { expect } from "@playwright/test";

export class Firefox {
  version = "";
  private readonly messages: AsyncGenerator<unknown>;

  private constructor(
    private readonly program: ChildProcess,
    private readonly socket: Socket,
  ) {
    this.messages = messagesOf(socket);
  }

  static async start(executable: string, profile: string, chosen: object): Promise<Firefox> {
    const preferences = {
      "marionette.port": 0,
      "browser.download.folderList": 2,
      "browser.download.alwaysOpenPanel": false,
      "pdfjs.disabled": true,
      ...chosen,
    };
    mkdirSync(profile, { recursive: true });
    const lines = Object.entries(preferences).map(
      (pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`,
    );
    writeFileSync(`${profile}/user.js`, lines.join("\n"));
    const program = spawn(executable, ["--headless", "--marionette", "--no-remote", "--profile", profile], {
      stdio: "ignore",
    });
    let port = 0;
    await expect(() => {
      port = Number(readFileSync(`${profile}/MarionetteActivePort`, "utf8"));
      expect(port).toBeGreaterThan(0);
    }).toPass({ timeout: 60_000 });
    const firefox = new Firefox(program, connect(port, "127.0.0.1"));
    // It greets first.
    await firefox.messages.next();
    firefox.version = (await firefox.send("NewSession")).capabilities.browserVersion;
    await firefox.send("SetWindowRect", { width: 1366, height: 768 });
    return firefox;
  }

  /** A WebDriver command. Each must be answered before the next is sent. */
  async send(command: string, parameters = {}) {
    const text = JSON.stringify([0, 0, command.includes(":") ? command : `WebDriver:${command}`, parameters]);
    this.socket.write(`${Buffer.byteLength(text)}:${text}`);
    const [, , error, result] = (await this.messages.next()).value;
    if (error) throw new Error(`${command}: ${error.message}`);
    return result && "value" in result ? result.value : result;
  }

  async find(xpath: string): Promise<string> {
    return Object.values<string>(await this.send("FindElement", { using: "xpath", value: xpath }))[0];
  }

  async close(): Promise<void> {
    // What was started may be a script around Firefox, so a signal would not reach it.
    await Promise.all([once(this.program, "exit"), this.send("Marionette:Quit", { flags: ["eForceQuit"] })]);
    this.socket.destroy();
  }
}

/** Each is its length in bytes, a colon, and JSON. */
async function* messagesOf(socket: Socket): AsyncGenerator<unknown> {
  let bytes = Buffer.alloc(0);
  for await (const chunk of socket) {
    bytes = Buffer.concat([bytes, chunk]);
    const start = bytes.indexOf(":") + 1;
    const end = start + Number(bytes.subarray(0, start - 1));
    if (start === 0 || bytes.length < end) continue;
    yield JSON.parse(bytes.subarray(start, end).toString());
    bytes = bytes.subarray(end);
  }
}
