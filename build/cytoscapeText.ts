import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Plugin } from "vite";

const BLOCK_ID = "cytoscape-text";
const STARTER_ID = "\0cytoscape-starter";

/** The security policy has the block's hash, and so lets this copy of it run. */
const STARTER = `
const script = document.createElement("script");
script.textContent = document.getElementById("${BLOCK_ID}").textContent;
document.head.append(script);
export default globalThis.cytoscape;`;

/** Keeps Cytoscape, a fifth of the page's code, as plain text. The browser then parses it only for the first picture. */
export function cytoscapeText(): Plugin {
  return {
    name: "scontra:cytoscape-text",
    apply: "build",
    enforce: "pre",
    resolveId: { filter: { id: /^cytoscape$/ }, handler: () => STARTER_ID },
    load: (id) => (id === STARTER_ID ? STARTER : null),
    transformIndexHtml() {
      const path = createRequire(import.meta.url).resolve("cytoscape/dist/cytoscape.min.js");
      const children = readFileSync(path, "utf8");
      if (/<\/script|<!--/i.test(children)) this.error("Cytoscape's code would close its element");
      return [{ tag: "script", attrs: { type: "text/plain", id: BLOCK_ID }, children, injectTo: "body" }];
    },
  };
}
