import type { Plugin } from "vite";

const BLOCK_ID = "worker-text";

/** In place of Vite's own, which holds the worker's code as a string and makes a blob of it at once. */
const STARTER = `
let address;
export default function InlineWorker() {
  address ??= URL.createObjectURL(
    new Blob([JSON.parse(document.getElementById("${BLOCK_ID}").textContent)], { type: "text/javascript;charset=utf-8" }),
  );
  return new Worker(address);
}`;

/** Keeps the worker's code, which is half of the page, in a JSON block. The first screen then need not wait for it. */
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
      // No text may close the element, or open a comment in it.
      const children = JSON.stringify(code).replace(/<(?=[/!])/g, "\\u003c");
      return [
        { tag: "script", attrs: { type: "application/json", id: BLOCK_ID }, children, injectTo: "body" },
      ];
    },
  };
}
