// What comes of the figures when the user changes the files, or a setting under which they are read.
import { zipSync } from "fflate";
import { afterAll, beforeEach, describe, expect, it, vi } from "vitest";
import { workbookOf } from "../../import/testing/workbookOf";
import { newBrowser, openTab } from "../testing/tab";

beforeEach(() => void newBrowser());
afterAll(() => vi.unstubAllGlobals());

async function user() {
  const tab = await openTab();
  const round = () => tab.useRound.getState();
  const act = async (action) => {
    await action;
    await tab.settle();
  };
  const table = (end) => round().report.tables.findLast(({ name }) => name.replace("]", "").endsWith(end));
  return {
    ...tab,
    round,
    act,
    table,
    add: (name, bytes, replaced?) =>
      act(tab.addFiles([new File([bytes], name)], replaced && table(replaced))),
    cutOff: (cutOff) => act(tab.changeSettings({ cutOff })),
    skip() {
      const [{ table, digest }] = round().pendingFiles.reading.questions;
      return act(tab.submitAnswers({ tables: { [table]: { skipBadRows: digest } } }));
    },
    state: () => ({
      total: round().result?.outcome.totals?.total / 100,
      cutOff: tab.useProject.getState().settings.cutOff,
      asks: round().pendingFiles !== null,
    }),
  };
}

describe("sheets that were removed or replaced", () => {
  const HEADER = ["debtor", "creditor", "amount"];
  const book = (first) =>
    workbookOf({
      North: [HEADER, ["A", "B", first], ["B", "C", 80]],
      South: [HEADER, ["C", "A", 30]],
      West: [HEADER, ["D", "A", 7]],
    });
  const forms = {
    "book.xlsx": book,
    "new.xlsx": book,
    "all.zip": (first) => zipSync({ "book.xlsx": book(first) }),
  };

  async function pruned(name) {
    const tab = await user();
    await tab.add(name, forms[name](100));
    await tab.act(tab.removeTable(tab.table("West"), tab.round().report));
    await tab.add("south.csv", "debtor,creditor,amount\nC,A,35", "South");
    expect(tab.state().total).toBe(215);
    return tab;
  }

  it.each([
    ["book.xlsx", "book.xlsx"],
    ["book.xlsx", "new.xlsx"],
    ["book.xlsx", "all.zip"],
    ["all.zip", "book.xlsx"],
    ["all.zip", "all.zip"],
  ])("stay out when a sheet of %s is replaced by %s", async (first, second) => {
    const tab = await pruned(first);
    await tab.add(second, forms[second](101), "North");
    expect(tab.state()).toMatchObject({ total: 216, asks: false });
  });

  it.each(["book.xlsx", "all.zip"])("stay out when %s is added again in its own place", async (name) => {
    const tab = await pruned(name);
    await tab.add(name, forms[name](101));
    await tab.act(tab.placeIncomingFiles("replace"));
    expect(tab.state()).toMatchObject({ total: 216, asks: false });
  });

  it("come back when they are themselves replaced", async () => {
    const tab = await pruned("book.xlsx");
    await tab.add("book.xlsx", book(100), "West");
    expect(tab.state().total).toBe(222);
  });
});

describe("a cut-off over unclear dates", () => {
  const HEADER = "debtor,creditor,amount,due";
  const BAD = `${HEADER}\nA,B,100,2026-09-01\nB,A,60,2026-02-31\nB,C,forty,2026-09-01\nC,A,50,2026-09-01`;
  const cutOff = "2026-12-31";

  async function asked() {
    const tab = await user();
    await tab.add("bad.csv", BAD);
    await tab.skip();
    await tab.cutOff(cutOff);
    expect(tab.state().asks).toBe(true);
    return tab;
  }

  it("is removed with no question about rows that were skipped already", async () => {
    const tab = await asked();
    await tab.skip();
    expect(tab.state()).toEqual({ total: 150, cutOff, asks: false });
    await tab.cutOff("");
    expect(tab.state()).toEqual({ total: 210, cutOff: "", asks: false });
  });

  it("is not set if its question is cancelled, or the page is reloaded", async () => {
    const tab = await asked();
    await tab.act(tab.discardPendingFiles());
    expect(tab.state()).toEqual({ total: 210, cutOff: "", asks: false });
    await tab.cutOff(cutOff);
    expect((await user()).state()).toEqual({ total: 210, cutOff: "", asks: false });
  });

  it("stays if the question that its removal raises is cancelled", async () => {
    const tab = await user();
    await tab.add("a.csv", `${HEADER},document\nA,B,100,2026-09-01,N-1`);
    await tab.cutOff(cutOff);
    await tab.add("b.csv", `${HEADER},document\nB,A,50,2026-02-31,N-2\nB,C,5,2026-09-01,N-3`);
    await tab.skip();
    await tab.add("c.csv", `${HEADER},document\nB,A,60,2026-03-01,N-2`);
    expect(tab.state()).toEqual({ total: 165, cutOff, asks: false });
    await tab.cutOff("");
    expect(tab.state().asks).toBe(true);
    await tab.act(tab.discardPendingFiles());
    expect(tab.state()).toEqual({ total: 165, cutOff, asks: false });
  });

  it("stays, without the file that brought them, if that question is cancelled", async () => {
    const tab = await user();
    await tab.add("a.csv", `${HEADER}\nA,B,100,2026-09-01`);
    await tab.cutOff(cutOff);
    await tab.add("b.csv", `${HEADER}\nB,A,60,2026-02-31\nB,C,5,2026-09-01`);
    await tab.act(tab.discardPendingFiles());
    expect(tab.state()).toEqual({ total: 100, cutOff, asks: false });
  });

  it("does not spare another file of the same name its question", async () => {
    const tab = await asked();
    await tab.skip();
    await tab.add("bad.csv", BAD.replace("forty", "fifty"), "bad.csv");
    expect(tab.state().asks).toBe(true);
  });
});

it.each(["removed", "replaced"])(
  "goes back to the other currency when the chosen one's file is %s",
  async (way) => {
    const HEADER = "debtor,creditor,amount,currency";
    const tab = await user();
    await tab.add("rub.csv", `${HEADER}\nA,B,100,RUB`);
    await tab.add("eur.csv", `${HEADER}\nC,D,70,EUR`);
    await tab.act(tab.submitAnswers({ currency: "EUR" }));
    expect(tab.state().total).toBe(70);
    if (way === "removed") await tab.act(tab.removeFile("eur.csv"));
    else await tab.add("more.csv", `${HEADER}\nC,D,5,RUB`, "eur.csv");
    expect(tab.state()).toMatchObject({ total: way === "removed" ? 100 : 105, asks: false });
    expect(tab.round().result.currency).toBe("RUB");
  },
);
