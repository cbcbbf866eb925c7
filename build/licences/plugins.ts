import { createRequire } from "node:module";
import type { Plugin, Rolldown } from "vite";
import { LIBRARIES_ID } from "../../src/ui/about/library.ts";
import { librariesOf } from "./libraries.ts";

/** The service worker is built after the page, from its hash. e2e/licences.spec.ts checks this list against it. */
const SERVICE_WORKER = ["workbox-core", "workbox-precaching", "workbox-routing", "workbox-strategies"];
/** The page holds it as minified text, outside any bundle. Only its full source has the notices. */
const CYTOSCAPE = createRequire(import.meta.url).resolve("cytoscape");
/** Declared in src/cli/licencesCommand.ts. */
const PLACEHOLDER = "__BUNDLED_LIBRARIES__";

/** Lists the libraries of the page and its workers in a JSON block, which the browser neither runs nor parses. */
export function pageLicences(): Plugin {
  const workerModules: string[] = [];
  // A worker is a build of its own, which the page's bundle holds only as a string.
  const watchWorker: Plugin = {
    name: "scontra:worker-licences",
    generateBundle(_options, bundle) {
      workerModules.push(...modulesOf(bundle));
    },
  };
  return {
    name: "scontra:page-licences",
    apply: "build",
    config: () => ({ worker: { plugins: () => [watchWorker] } }),
    transformIndexHtml(_html, { bundle = {} }) {
      const libraries = librariesOf([...modulesOf(bundle), ...workerModules, CYTOSCAPE], SERVICE_WORKER);
      // No text may close the element.
      const children = JSON.stringify(libraries).replaceAll("<", "\\u003c");
      return [
        { tag: "script", attrs: { type: "application/json", id: LIBRARIES_ID }, children, injectTo: "body" },
      ];
    },
  };
}

/** Lists the libraries of the command line in its own code. Only the finished chunks tell which they are. */
export function commandLineLicences(): Plugin {
  return {
    name: "scontra:command-line-licences",
    renderChunk(code, _chunk, _options, { chunks }) {
      const modules = Object.values(chunks).flatMap((chunk) => chunk.moduleIds);
      return code.replace(PLACEHOLDER, () => JSON.stringify(librariesOf(modules)));
    },
  };
}

function modulesOf(bundle: Rolldown.OutputBundle): string[] {
  return Object.values(bundle).flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
}
