import { createHash, randomBytes } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium, expect, type Page } from "@playwright/test";
import { App } from "./support/app";
import { APP_URL, launchOptions } from "./support/browser";
import { test } from "./support/host";
import { DEBTS, GOODS } from "./support/rounds";
import { storedRounds } from "./support/storage";

const FOLDER = "/ministry/tools/clearing/";
const PAGE = readFileSync(new URL(APP_URL), "utf8");

async function openHosted(page: Page, address: string) {
  await page.goto(address);
  await page.locator("link[rel=manifest]").waitFor({ state: "attached" });
  return new App(page);
}

/** What the browser complains of: errors, failed requests and violations of the policy. */
async function watchComplaints(page: Page) {
  const complaints: string[] = [];
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", (event) =>
      console.error(event.violatedDirective, event.blockedURI),
    ),
  );
  return complaints;
}

async function journey(app: App) {
  await app.load({ "debts.csv": DEBTS, "goods.csv": GOODS });
  await app.enter("Credit pool", "10");
  await app.expectFigures({ cleared: "160.00" });
  for (const tab of await app.page.getByRole("tab").all()) {
    await tab.click();
    await app.settle();
  }
  expect(await app.downloadResult("loans.csv")).toContain("Mine,10.00");
  await app.handOver("Statements");
  await expect(app.page.frameLocator("iframe").first().getByText("Mine").first()).toBeVisible();
  await app.press("Close");
  const { bytes } = await app.save("Certified plan");
  await app.press("Close");
  await app.startOver();
  await app.load({ "plan.scontra": bytes });
  await app.press("Open the plan");
  await app.expectFigures({ cleared: "160.00" });
  await app.expectSaving("saved");
}

test("the app is three files beside the command line, with the icon inside the page", async ({ page }) => {
  const files = readdirSync(new URL(".", APP_URL)).sort();
  expect(files).toEqual(["cli", "index.html", "scontra-sw.js", "scontra.js", "scontra.webmanifest"]);

  await page.goto(APP_URL);
  const icon = page.locator("link[rel=icon]");
  await expect(icon).toHaveAttribute("href", /^data:/);
  // It rejects a picture that is broken, or that the policy forbids.
  await icon.evaluate(({ href }: HTMLLinkElement) => Object.assign(new Image(), { src: href }).decode());
});

test("a whole journey asks for nothing but the app's own files", async ({ page, context, host }) => {
  const asked: string[] = [];
  context.on("request", (request) => asked.push(request.url()));
  const complaints = await watchComplaints(page);
  await journey(await openHosted(page, host.publish(FOLDER)));

  const own = ["", "index.html", "scontra-sw.js", "scontra.webmanifest"].map((name) => FOLDER + name);
  expect(new Set(host.requests)).toEqual(new Set(own));
  const hosted = asked.filter((url) => !/^(blob|data):/.test(url)).map((url) => url.replace(host.origin, ""));
  expect(own).toEqual(expect.arrayContaining(hosted));
  expect(complaints).toEqual([]);
});

test("the policy stops the page and its workers from reaching a server", async ({ page, context, host }) => {
  host.files.set("/probe", "reached");
  const probe = `${host.origin}/probe`;
  const connect = async (url: string) => {
    const socket = new WebSocket(url.replace("http", "ws"));
    await new Promise((resolve) => (socket.onerror = resolve));
    return fetch(url).then(
      (response) => response.text(),
      () => "blocked",
    );
  };

  const [worker] = await Promise.all([page.waitForEvent("worker"), page.goto(APP_URL)]);
  expect(await page.evaluate(connect, probe)).toBe("blocked");
  expect(await worker.evaluate(connect, probe)).toBe("blocked");
  await page.evaluate(async (src) => {
    navigator.sendBeacon(src);
    for (const tag of ["img", "script"])
      await new Promise((onerror) =>
        document.body.append(Object.assign(document.createElement(tag), { src, onerror })),
      );
  }, probe);
  expect(host.connections).toBe(0);

  // The same calls do get through from a page with no policy.
  const unguarded = await context.newPage();
  await unguarded.goto(new URL("scontra.webmanifest", APP_URL).href);
  expect(await unguarded.evaluate(connect, probe)).toBe("reached");
});

test("under a sub-path, the app works in full after a reload with no network", async ({ page, host }) => {
  const address = host.publish(FOLDER);
  const app = await openHosted(page, address);
  host.stop();
  await page.reload();
  await journey(app);
  await page.goto(`${address}index.html?from=mail`);
  await app.expectFigures({ cleared: "160.00" });
  await app.press("Saved in this browser");
  await expect(page.getByRole("dialog")).toContainText("opens at this address with no network");
});

test("the browser finds the hosted app fit to install", async ({ host }, info) => {
  // Nothing can be installed from a private window, which Playwright's own contexts are.
  const context = await chromium.launchPersistentContext(info.outputPath("profile"), launchOptions());
  try {
    const { page } = await openHosted(await context.newPage(), host.publish(FOLDER));
    const tools = await context.newCDPSession(page);
    const { manifest, errors } = await tools.send("Page.getAppManifest");
    expect({ errors, startUrl: manifest.startUrl }).toEqual({ errors: [], startUrl: page.url() });
    expect(await tools.send("Page.getInstallabilityErrors")).toEqual({ installabilityErrors: [] });
  } finally {
    await context.close();
  }
});

test("an update asks first, keeps the round, and reloads no other tab", async ({ page, host }) => {
  const app = await openHosted(page, host.publish(FOLDER));
  await page.reload();
  await app.load({ "debts.csv": DEBTS });
  await app.expectFigures({ cleared: "90.00" });

  const change = (name: string, text: string, replacement: string) =>
    host.files.set(FOLDER + name, host.files.get(FOLDER + name)!.replace(text, replacement));
  change("index.html", "<title>Scontra", "<title>Next Scontra");
  // The service worker must name the page by its content, or a new release would look like the old one.
  change("scontra-sw.js", createHash("md5").update(PAGE).digest("hex"), "next");
  await page.evaluate(async () => void (await navigator.serviceWorker.ready).update());
  await expect(page.getByText("A new version of Scontra is ready")).toBeVisible();
  await app.expectAccessible();
  const other = await app.newTab();
  await other.press("Later");
  await expect(page).toHaveTitle("Scontra");

  await app.press("Reload");
  await expect(page).toHaveTitle("Next Scontra");
  await app.expectFigures({ cleared: "90.00" });
  await other.openSample("Five-firm lesson");
  await expect(other.page).toHaveTitle("Scontra");
});

test("the page gives itself as one file, free of data, that works from a disk and from a host", async ({
  page,
  host,
}, info) => {
  const app = await openHosted(page, host.publish(FOLDER));
  await app.load({ "debts.csv": DEBTS.replaceAll("Mine", "Confidential Mine") });
  await app.openTab("Offsets");
  await app.press("Saved in this browser");
  const { name, text } = await app.download(() => app.press("Download Scontra as one file"));
  expect(text.includes("Confidential")).toBe(false);
  expect(text.includes("connect-src 'none'")).toBe(true);

  const complaints = await watchComplaints(page);
  writeFileSync(info.outputPath(name), text);
  await page.goto(pathToFileURL(info.outputPath(name)).href);
  await journey(app);
  expect(complaints).toEqual([]);
});

for (const [name, requests] of [
  ["scontra.html", ["/scontra.html"]],
  ["index.html", ["/index.html", "/scontra-sw.js"]],
] as const) {
  test(`hosted alone as ${name}, the page works and asks only for ${requests.join(" and ")}`, async ({
    page,
    host,
  }) => {
    host.files.set(`/${name}`, PAGE);
    await page.goto(`${host.origin}/${name}`);
    await new App(page).openSample("Five-firm lesson");
    await expect.poll(() => host.requests).toEqual(requests);
  });
}

test("says so when storage is full, and keeps what was saved before", async ({ page, context, host }) => {
  // Alone, so that no copy of the app counts against the quota.
  host.files.set("/scontra.html", PAGE);
  await page.goto(`${host.origin}/scontra.html`);
  const tools = await context.newCDPSession(page);
  await tools.send("Storage.overrideQuotaForOrigin", { origin: host.origin, quotaSize: 6e6 });
  const app = new App(page);
  await app.load({ "debts.csv": DEBTS });
  await app.expectFigures({ cleared: "90.00" });
  await app.expectSaving("saved");

  const rows = Array.from({ length: 400 }, () => `Port,Farm,1,${randomBytes(10_000).toString("hex")}\n`);
  await app.load({ "bulky.csv": `debtor,creditor,amount,contract\n${rows.join("")}` });
  await app.expectFigures({ total: "610.00" });
  await app.expectSaving("full");
  await expect(page.getByRole("alert")).toContainText("delete rounds that you no longer need");
  expect(await storedRounds(page)).toMatchObject([{ description: { files: [{ name: "debts.csv" }] } }]);

  await app.press("Remove bulky.csv");
  await app.expectSaving("saved");
});
