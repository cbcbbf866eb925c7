import { createHash } from "node:crypto";
import type { Plugin } from "vite";

const CHARSET = '<meta charset="utf-8" />';

/**
 * Puts a Content-Security-Policy at the head of the finished page, where it holds on any host and on a disk.
 * It binds the workers too, since they are made from blobs.
 */
export function securityPolicy(): Plugin {
  return {
    name: "scontra:security-policy",
    apply: "build",
    enforce: "post",
    generateBundle: {
      // After the script has been put into the page.
      order: "post",
      handler(_options, bundle) {
        const page = bundle["index.html"];
        if (page.type !== "asset" || !String(page.source).includes(CHARSET)) this.error("No page to guard");
        // An HTML parser replaces these two characters, and the script that it hashes would not be ours.
        const html = String(page.source).replaceAll("\0", "\\x00").replace(/\r\n?/g, "\n");
        const meta = `<meta http-equiv="Content-Security-Policy" content="${policyFor(html)}" />`;
        page.source = html.replace(CHARSET, `${CHARSET}\n    ${meta}`);
      },
    },
  };
}

function policyFor(html: string): string {
  const hashes = Array.from(
    // A block of JSON is never run, and so needs no hash.
    html.matchAll(/<script(?! type="application\/json")[^>]*>(.*?)<\/script>/gs),
    ([, script]) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`,
  );
  return [
    "default-src 'none'",
    "connect-src 'none'",
    // The solver is WebAssembly. This allows no `eval` of scripts.
    `script-src ${hashes.join(" ")} 'wasm-unsafe-eval'`,
    "style-src 'unsafe-inline'",
    "img-src data: blob:",
    // The two files that make the page an installable app.
    "worker-src blob: 'self'",
    "manifest-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}
