import { subset } from "semver";
import { expect, it } from "vitest";
import { packages } from "../package-lock.json";
import { engines } from "../package.json";

it("promises only versions of Node that every locked dependency supports", () => {
  const required = Object.entries(packages).filter(([, locked]) => locked.engines?.node && !locked.optional);
  const narrower = required
    .filter(([, locked]) => !subset(engines.node, locked.engines.node))
    .map(([folder, locked]) => `${folder} needs ${locked.engines.node}`);
  expect(required.map(([folder]) => folder)).toContain("node_modules/vite");
  expect(narrower).toEqual([]);
});
