import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { afterAll, expect, it, vi } from "vitest";
import { debtRef, enterpriseRef } from "../../analysis/whatIf/edit";
import { figuresOf } from "../../tables/run";
import { signingProgress } from "../../tables/signatures";
import { newBrowser, openTab } from "../testing/tab";

afterAll(() => vi.unstubAllGlobals());

const NAMES = ["A", "B", "C", "D", "E"];

/** A user at the page, with a record of their own of what they have done. Amounts are in kopecks. */
class User {
  /** By table, then by document. */
  tables = new Map<string, Map<string, number>>();
  waiting: Map<string, Map<string, number>> | null = null;
  loans = 0;
  signed = new Set<number>();
  /** How many signatures each closed round has. */
  closed: number[] = [];
  made = 0;

  constructor(public tab) {}

  get project() {
    return this.tab.useProject.getState();
  }

  get ledger() {
    return this.tab.session().loaded.input.ledger;
  }

  /** A chain of debts, which the seed may close into a circle. */
  register(seed: number) {
    const debts = new Map<string, number>();
    const rows = [0, 1, 2].map((i) => {
      const [document, amount] = [`I-${++this.made}`, 10 + ((seed * (i + 3)) % 90)];
      debts.set(document, amount * 100);
      const [from, to] = [seed + i, i === 2 && seed % 3 ? seed : seed + i + 1].map((n) => NAMES[n % 5]);
      return `${from},${to},${amount},${document}`;
    });
    return { name: `${this.made}.csv`, debts, text: ["debtor,creditor,amount,document", ...rows].join("\n") };
  }

  async add(seed: number) {
    if (this.project.issued) return;
    const [one, other] = [this.register(seed), this.register(seed + 7)];
    const { name, text, debts } = one;
    if (seed % 3 === 0) {
      const zip = zipSync({ [name]: strToU8(text), [other.name]: strToU8(other.text) });
      await this.tab.addFiles([new File([zip], `${this.made}.zip`)]);
      for (const member of [one, other]) this.tables.set(`${this.made}.zip [${member.name}]`, member.debts);
    } else if (seed % 3 === 1) {
      await this.tab.addFiles([new File([`${text}\nA,B,ten,`], name)]);
      this.waiting = new Map([[name, debts]]);
    } else {
      await this.tab.addFiles([new File([text], name)]);
      this.tables.set(name, debts);
    }
  }

  answer(seed: number) {
    const [{ table, digest }] = this.tab.useRound.getState().pendingFiles.reading.questions;
    if (seed % 4 === 0) this.tab.discardPendingFiles();
    else {
      this.tab.submitAnswers({ tables: { [table]: { skipBadRows: digest } } });
      this.tables = new Map([...this.tables, ...this.waiting]);
    }
    this.waiting = null;
  }

  async replace(seed: number) {
    const own = this.tab.useRound.getState().report.tables.filter(({ name }) => this.tables.has(name));
    if (this.project.issued || own.length === 0) return;
    const [table, { name, text, debts }] = [own[seed % own.length], this.register(seed)];
    await this.tab.addFiles([new File([text], name)], table);
    this.tables.delete(table.name);
    this.tables.set(name, debts);
  }

  whatIf(seed: number) {
    const { ledger } = this;
    if (ledger.debts.count === 0) return;
    const [enterprise, seller] = [seed, seed + 1].map((n) =>
      enterpriseRef(ledger, n % ledger.enterprises.count),
    );
    const edits = [
      { kind: "leave-out-enterprise", enterprise },
      { kind: "leave-out-debt", debt: debtRef(ledger, seed % ledger.debts.count) },
      { kind: "purchase", enterprise, seller, value: "30" },
    ];
    if (seed % 4 < edits.length) this.tab.addEdit(edits[seed % 4]);
    else this.tab.changeSettings({ pool: seed % 8 === 3 ? "5%" : "20" });
  }

  undo() {
    if (this.project.issued) this.tab.backToIssuedPlan();
    else this.tab.undoEdits(this.project.edits.slice(-1));
  }

  issue() {
    if (!this.project.issued && !this.tab.useRound.getState().result.purchase) this.tab.issuePlan();
  }

  sign(seed: number) {
    if (!this.project.issued || this.ledger.debts.count === 0) return;
    const enterprise = seed % this.ledger.enterprises.count;
    this.tab.recordReplies([enterprise], "signed");
    this.signed.add(enterprise);
  }

  async amend(seed: number) {
    if (!this.project.issued || this.ledger.debts.count === 0) return;
    const withdrawn = await this.tab.ask((api) =>
      api.editions.withdrawalsOf([seed % this.ledger.enterprises.count]),
    );
    if (withdrawn.length === 0) return;
    const proposals = await this.tab.ask((api) => api.editions.propose(withdrawn));
    this.tab.addEdition(proposals[seed % 2 ? "most" : "reduce"].edition);
  }

  async close() {
    if (!this.project.issued) return;
    const valid = signingProgress(this.tab.session().lastEdition, this.tab.useRecord.getState().signatures)
      .counts.signed;
    const { ledger, outcome } = this.tab.session().lastEdition;
    const left = new Map([...this.tables.values()].flatMap((debts) => [...debts]));
    outcome.plan.settled.forEach((units, debt) => {
      const document = ledger.debts.document?.at(debt);
      if (document) left.set(document, left.get(document) - units);
      else this.loans -= units;
    });
    expect(await this.tab.closeAndStartNext({ lender: "Bank", cutOff: "", files: [], isFiled: false })).toBe(
      true,
    );
    this.tables = new Map([["carried", new Map([...left].filter(([, units]) => units > 0))]]);
    this.loans += outcome.totals.borrowed;
    this.closed.push(valid);
    this.signed = new Set();
  }

  async reload() {
    this.tab = await openTab();
  }

  async check() {
    const { pendingFiles, result } = this.tab.useRound.getState();
    expect(pendingFiles?.reading.questions.map(({ table }) => table)).toEqual(
      this.waiting ? [...this.waiting.keys()] : undefined,
    );
    const rounds = await this.tab.database.list();
    expect(
      rounds
        .filter(({ isClosed }) => isClosed)
        .map(({ signatures }) => signatures)
        .sort(),
    ).toEqual([...this.closed].sort());
    expect(rounds).toHaveLength(this.closed.length + Number(this.tables.size > 0 || this.waiting !== null));
    if (this.tables.size === 0) return;

    expect(this.tab.useAutosave.getState().status).toBe("saved");
    expect(new Set(this.tab.useRecord.getState().signatures.signed.flat())).toEqual(this.signed);
    const owed = new Map([...this.tables.values()].flatMap((debts) => [...debts]));
    const { amount, document } = this.ledger.debts;
    const loaded = Array.from(amount, (units, debt) => [document?.at(debt), units]).filter(([name]) => name);
    expect(loaded.sort()).toEqual([...owed].sort());
    expect(result.outcome.totals.total).toBe(
      [...owed.values()].reduce((sum, units) => sum + units, this.loans),
    );

    const figures = figuresOf(this.tab.session().run);
    for (const { kind, enterprise } of this.project.edits) {
      const row = kind === "leave-out-enterprise" ? this.ledger.enterprises.key.indexOf(enterprise.key) : -1;
      if (row >= 0) expect(Object.entries(figures).filter(([, column]) => column[row] !== 0)).toEqual([]);
    }
  }
}

const ACTIONS = [
  "add",
  "add",
  "replace",
  "whatIf",
  "whatIf",
  "whatIf",
  "undo",
  "issue",
  "sign",
  "amend",
  "close",
  "reload",
];

it("loses no debt, file or signature, and keeps whoever is left out out of the plan", async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...ACTIONS), fc.nat(999)), {
    minLength: 25,
    maxLength: 25,
  });
  const done = new Set<string>();
  const property = fc.asyncProperty(steps, async (drawn) => {
    newBrowser();
    const user = new User(await openTab());
    for (const [wanted, seed] of drawn) {
      // A question covers the page, and an empty page can only take files.
      const action = user.waiting ? (seed % 2 ? "reload" : "answer") : user.tables.size > 0 ? wanted : "add";
      await user[action](Math.floor(seed / 2));
      await user.tab.settle();
      await user.check();
      if (user.closed.length > 0 && user.loans > 0) done.add("loans carried");
      if (user.project.issued?.editions.length > 1 && user.signed.size > 0) done.add("signed and amended");
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 25, endOnFailure: true });
  expect(done).toEqual(new Set(["loans carried", "signed and amended"]));
});
