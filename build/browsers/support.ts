import type { Identifier } from "@mdn/browser-compat-data";

/** The last versions that run on Windows 7. */
const OLDEST_BROWSERS = { chrome: 109, firefox: 115 } as const;

export const BUILD_TARGETS = Object.entries(OLDEST_BROWSERS).map(([name, version]) => `${name}${version}`);

/** Whether MDN's data says that one of the oldest browsers lacks a feature. One that it does not list passes. */
export function isTooNew(feature: Identifier | undefined): boolean {
  const support = feature?.__compat?.support;
  if (!support) return false;
  return (["chrome", "firefox"] as const).some(
    (browser) =>
      ![support[browser] ?? []]
        .flat()
        .some(
          ({ version_added: added, version_removed: removed, flags, prefix, alternative_name }) =>
            !(flags ?? prefix ?? alternative_name) &&
            versionOf(added) <= OLDEST_BROWSERS[browser] &&
            versionOf(removed) > OLDEST_BROWSERS[browser],
        ),
  );
}

/** From such texts as "110" and "≤72". What has not happened is infinitely late. */
function versionOf(text: string | false | undefined): number {
  return Number(/[\d.]+/.exec(text || "")?.[0] ?? Infinity);
}

export function childOf(feature: Identifier | undefined, name: string | undefined): Identifier | undefined {
  return feature && name && Object.hasOwn(feature, name) ? feature[name] : undefined;
}
