import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { licenceText } from "./licenceText";

it("gives a package's notice file along with its licence", () => {
  const folder = "node_modules/assemblyscript";
  expect(licenceText(folder, { name: "assemblyscript", version: "0" })).toContain(
    readFileSync(`${folder}/NOTICE`, "utf8").trim(),
  );
});
