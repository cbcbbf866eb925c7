import { SaxesParser } from "saxes";
import { expect, it } from "vitest";
import { solvedApi } from "../testing/solvedApi";

const ODD = '<b>"Smith" & Sons</b>\u0007';
const debts = [
  [ODD, "Mill", 70],
  [ODD, "Mill", 30],
  ["Mill", ODD, 40],
  ["Mill", "Farm-Gate", 5],
];

async function gexfOf(api) {
  const text = await (await api.network.gexf("en", () => {})).text();
  const items = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    if (name === "node" || name === "edge") items.push({ ...attributes });
    if (name === "attvalue") items.at(-1)[attributes.for] = attributes.value;
  });
  parser.write(text).close();
  return { text, items };
}

async function withDistricts() {
  const solved = await solvedApi({ debts });
  solved.api["session"].run.loaded.ledger.enterprises.attributes = [
    { header: "a<b", values: ["North", "", "R&D"] },
  ];
  return solved;
}

it("writes the whole network for Gephi, with an edge for each pair, and text as text", async () => {
  const { items } = await gexfOf((await withDistricts()).api);
  expect(items).toMatchObject([
    {
      label: expect.stringContaining('<b>"Smith" & Sons</b>'),
      attribute1: "North",
      owesBefore: "100",
      owesAfter: "60",
    },
    { label: "Mill" },
    { label: "Farm-Gate", attribute1: "R&D" },
    { source: "0", target: "1", weight: "100", before: "100", cleared: "40", after: "60" },
    { source: "1", target: "0", after: "0" },
    { source: "1", target: "2", cleared: "0" },
  ]);
});

it("keeps hidden names out of the picture, its lists and the file", async () => {
  const { api } = await withDistricts();
  api["session"].shown.label("en");
  const focus = { kind: "around", enterprise: 1 };
  const shown = [
    api.network.picture(focus),
    api.network.composition(focus, "a<b").names,
    api.network.debts(focus, { nodes: [1] }, 9),
    api.network.cycles(focus, { nodes: [1] }, 9),
    (await gexfOf(api)).text,
  ];
  expect(JSON.stringify(shown)).not.toMatch(/Smith|Mill|Farm|North/);
});

it("lists the cycles along an arrow, and no others", async () => {
  const { api } = await solvedApi({ debts });
  const along = (from, to) =>
    api.network.cycles({ kind: "around", enterprise: 1 }, { kind: "debt", from, to }, 9).count;
  expect([along(1, 0), along(1, 2)]).toEqual([1, 0]);
});

it.each(["farmgate", "farm gate", "Fa-rm — ga"])("finds a name typed as %s", async (typed) => {
  const { api } = await solvedApi({ debts });
  expect(api.explore.findEnterprises(typed)).toMatchObject([{ name: "Farm-Gate" }]);
});
