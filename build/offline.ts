import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";

/**
 * Writes the service worker that lets a hosted page install and work offline. The page does not link to it: it
 * looks for it once it runs (src/ui/persistence/offline.ts), since it must also work alone.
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
  return serviceWorker.map(afterSuccessOnly);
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
