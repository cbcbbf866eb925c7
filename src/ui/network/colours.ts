// What the colour of a node says. Its note says the same in words or figures, so colour is never alone.
import type { i18n } from "i18next";
import type { Composition, PictureNode } from "../../analysis/network/picture";
import type { Figures } from "../../analysis/network/sums";
import { describeGroup } from "../../wording/describeGroups";
import type { Format } from "../../wording/format";

export type Colouring = "cleared" | "net" | Composition;

/** Colours are the names of tokens. */
export interface Swatch {
  readonly colour: string;
  readonly label: string;
}

export interface Paint {
  /** Of a pie, clockwise. What they leave is `NEUTRAL`. */
  readonly slices: readonly { readonly colour: string; readonly share: number }[];
  readonly note: string;
  /** The slices in words, where the note tells only the largest. */
  readonly parts?: readonly string[];
}

export interface Palette {
  readonly swatches: readonly Swatch[];
  readonly paint: (node: PictureNode) => Paint;
}

export const NEUTRAL = "--debt-bar";
const ROUNDING = 1e-9;
const [CREDITOR, DEBTOR] = ["--group-1", "--group-2"];

/** What a node owes and is owed, before the plan. Without debts, the goods that it barters. */
export function sizeOf({ owesBefore, owedBefore, sold, bought }: Figures): number {
  return owesBefore + owedBefore || sold + bought;
}

/** Of what it owes and is owed. Redistribution can raise both. */
export function shareCleared({ owesBefore, owedBefore, owesAfter, owedAfter }: Figures): number {
  const before = owesBefore + owedBefore;
  return before > 0 ? Math.max(0, 1 - (owesAfter + owedAfter) / before) : 0;
}

export function paletteOf(colouring: Colouring, translator: i18n, format: Format): Palette {
  const t = translator.getFixedT(null, "network");
  if (colouring === "cleared")
    return {
      swatches: [
        { colour: "--setoff", label: t("colour.cleared") },
        { colour: NEUTRAL, label: t("colour.remains") },
      ],
      paint: (node) => ({
        slices: [{ colour: "--setoff", share: shareCleared(node) }],
        note: node.owesBefore + node.owedBefore > 0 ? format.percent(shareCleared(node)) : "",
      }),
    };
  if (colouring === "net")
    return {
      swatches: [
        { colour: CREDITOR, label: t("colour.netCreditor") },
        { colour: DEBTOR, label: t("colour.netDebtor") },
      ],
      paint: ({ owesBefore, owedBefore }) => {
        const net = owedBefore - owesBefore;
        if (net === 0) return { slices: [], note: format.compact(0) };
        const [colour, sign] = net > 0 ? [CREDITOR, "+"] : [DEBTOR, "−"];
        return { slices: [{ colour, share: 1 }], note: sign + format.compact(Math.abs(net)) };
      },
    };
  const { by, names, nodes } = colouring;
  const swatches = names.map((name, i) => ({
    colour: `--group-${i + 1}`,
    label: describeGroup(by, name, translator),
  }));
  const other = { colour: NEUTRAL, label: t("colour.other") };
  const leftOf = (parts: readonly number[]): number => parts.reduce((left, share) => left - share, 1);
  return {
    swatches: [...nodes.values()].some(({ shares }) => leftOf(shares) > ROUNDING)
      ? [...swatches, other]
      : swatches,
    paint: ({ id, label }) => {
      const { shares = [], own = null } = nodes.get(id) ?? {};
      const slices = shares.map((share, i) => ({ ...swatches[i], share }));
      if (own !== null) return { slices, note: describeGroup(by, own, translator) };
      const parts = slices
        .filter(({ share }) => share > 0)
        .sort((a, b) => b.share - a.share)
        .map(({ label, share }) => (share > 1 - ROUNDING ? label : `${label} ${format.percent(share)}`));
      return label.kind === "group" && label.by === by
        ? { slices, note: "" }
        : { slices, note: parts.at(0) ?? "", parts };
    },
  };
}
