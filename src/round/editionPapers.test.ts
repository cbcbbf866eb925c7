import { expect, it } from "vitest";
import { Outputs } from "../export/outputs";
import { NO_PARTICULARS } from "../export/particulars";
import { undertakingsOf } from "../tables/editions";
import { createTranslator } from "../wording/translator";
import { FARMS } from "./testing/farms";
import { amended, issued, numberOf } from "./testing/issued";

const first = await issued({ "debts.csv": FARMS });
const second = amended(first, "East", "reduce");
const third = amended(second, "Port", "reduce");

function papersOf({ edition }) {
  const outputs = new Outputs(edition, null);
  const head = outputs.documentContext(
    { particulars: NO_PARTICULARS, fictional: false },
    createTranslator("en"),
  );
  return { outputs, head, html: (order) => [...outputs.document(order, head).chunks].join("") };
}

it("prints an earlier amendment's notices as they were, under a name of their own", () => {
  const { html, outputs, head } = papersOf(third);
  expect(html({ kind: "amendments", edition: 2 })).toBe(papersOf(second).html({ kind: "amendments" }));
  expect(html({ kind: "amendments", edition: 3 })).not.toContain("East");
  expect([2, 3].map((edition) => outputs.file({ kind: "amendments", edition }, head).name)).toEqual([
    "amendments-2.zip",
    "amendments.zip",
  ]);
});

it.each([{ kind: "statement", enterprise: numberOf(first, "Mill") }, { kind: "agreement" }])(
  "puts the edition and the code beside a party's signature in its $kind",
  (order) => {
    const code = undertakingsOf(second.edition).codeOf(numberOf(first, "Mill"));
    const signers = papersOf(second)
      .html(order)
      .match(/<div class="signer">.*/g);
    expect(signers.find((block) => block.includes("Mill"))).toContain(
      `Edition 2 · Code of these figures: ${code}`,
    );
  },
);
