import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

const PUBLIC = new URL("../public/", import.meta.url);
const FAVICON = "favicon.svg";
const MANIFEST = "scontra.webmanifest";

interface Manifest {
  readonly icons: { src: string; type: string }[];
}

/**
 * Builds `public/` into the app instead of copying it. Each icon goes inside the file that names it, since the
 * page must work alone and its policy allows no image from a host.
 */
export function publicFiles(): Plugin {
  return {
    name: "scontra:public-files",
    apply: "build",
    config: () => ({ build: { copyPublicDir: false } }),
    transformIndexHtml: {
      order: "pre",
      handler: (html) => html.replace(`"/${FAVICON}"`, `"${dataUrl(FAVICON, "image/svg+xml")}"`),
    },
    generateBundle() {
      const manifest = JSON.parse(readFileSync(new URL(MANIFEST, PUBLIC), "utf8")) as Manifest;
      for (const icon of manifest.icons) icon.src = dataUrl(icon.src, icon.type);
      this.emitFile({ type: "asset", fileName: MANIFEST, source: JSON.stringify(manifest) });
    },
  };
}

function dataUrl(name: string, type: string): string {
  return `data:${type};base64,${readFileSync(new URL(name, PUBLIC), "base64")}`;
}
