import { deflateRawSync } from "node:zlib";
import type { Plugin } from "vite";

const BLOCK_ID = "worker-text";

/** In place of Vite's own, which holds the worker's code as a string and makes a blob of it at once. */
const STARTER = `
import { inflateSync } from "fflate";
let address;
function unpacked() {
  const text = atob(JSON.parse(document.getElementById("${BLOCK_ID}").textContent));
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return inflateSync(bytes);
}
export default function InlineWorker() {
  address ??= URL.createObjectURL(new Blob([unpacked()], { type: "text/javascript;charset=utf-8" }));
  return new Worker(address);
}`;

/** Keeps the worker's code, which is half of the page, packed in a JSON block. The first screen waits only for it to be read. */
export function workerText(): Plugin {
  let code = "";
  const watchWorker: Plugin = {
    name: "scontra:worker-code",
    generateBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
      if (chunks.length !== 1) this.error("The worker must be one script");
      code = chunks[0].code;
    },
  };
  return {
    name: "scontra:worker-text",
    apply: "build",
    config: () => ({ worker: { plugins: () => [watchWorker] } }),
    transform: { filter: { id: /\?worker&inline$/ }, handler: () => ({ code: STARTER, map: null }) },
    transformIndexHtml() {
      const children = JSON.stringify(deflateRawSync(code, { level: 9 }).toString("base64"));
      return [
        { tag: "script", attrs: { type: "application/json", id: BLOCK_ID }, children, injectTo: "body" },
      ];
    },
  };
}
