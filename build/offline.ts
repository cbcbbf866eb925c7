import { readFileSync } from "node:fs";
import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";

/**
 * Writes the two files that let a hosted page install and work offline. The page does not link to them: it looks
 * for them once it runs (src/ui/persistence/offline.ts), since it must also work alone.
 */
export function offline(): Plugin[] {
  const serviceWorker = VitePWA({
    filename: "scontra-sw.js",
    injectRegister: false,
    manifest: false,
    workbox: {
      globPatterns: ["index.html", "scontra.webmanifest"],
      // The plugin takes these names to hold a hash of their content, and no update would ever be noticed.
      dontCacheBustURLsMatching: /^$/,
      // It would also delete the cache of another copy of the app in a folder below this one.
      cleanupOutdatedCaches: false,
      maximumFileSizeToCacheInBytes: 16 * 2 ** 20,
      inlineWorkboxRuntime: true,
      ignoreURLParametersMatching: [/./],
      // Other pages under the same path are none of ours.
      navigateFallback: null,
    },
  });
  return [manifest(), ...serviceWorker.map(afterSuccessOnly)];
}

/** `closeBundle` also runs after a failed build, where its complaint of no files would hide the real error. */
function afterSuccessOnly({ closeBundle, ...plugin }: Plugin): Plugin {
  const finish = typeof closeBundle === "object" ? closeBundle.handler : closeBundle;
  return {
    ...plugin,
    async writeBundle() {
      await finish?.call(this);
    },
  };
}

function manifest(): Plugin {
  const icon = readFileSync(new URL("icon.png", import.meta.url)).toString("base64");
  const source = JSON.stringify({
    name: "Scontra",
    start_url: "./",
    scope: "./",
    display: "standalone",
    theme_color: "#1f4fb8",
    background_color: "#f4f5f8",
    // Inline, so that the policy need not allow images from the host.
    icons: [{ src: `data:image/png;base64,${icon}`, sizes: "512x512", type: "image/png" }],
  });
  return {
    name: "scontra:manifest",
    generateBundle() {
      this.emitFile({ type: "asset", fileName: "scontra.webmanifest", source });
    },
  };
}
