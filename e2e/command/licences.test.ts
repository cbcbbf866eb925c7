import { expect } from "vitest";
import { test } from "../support/commandTest";
import { installed, read, VERSION } from "../support/licences";

test("the command line prints its own licence and those of what it bundles", ({ terminal }) => {
  const { status, stdout, stderr } = terminal.run("licences");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toContain(`Scontra ${VERSION} (MIT)\n\n${read("LICENSE")}`);
  for (const name of ["commander", "zod"]) {
    const { version, license, text } = installed(name);
    expect(stdout).toContain(`${name} ${version} (${license})\n\n${text}`);
  }
  expect(stdout).not.toMatch(/^react /m);
  expect(terminal.run("licenses").stdout).toBe(stdout);
});
