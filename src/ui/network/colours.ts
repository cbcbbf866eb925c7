// What the colour of a node says. Its note says the same in words or figures, so colour is never alone.
import type { i18n } from "i18next";
import type { Composition, PictureNode } from "../../analysis/network/picture";

import { describeGroup } from "../../wording/describeGroups";
import type { Format } from "../../wording/format";
import { shortOfWhole } from "../../wording/numbers";

export type Colouring = "none" | "cleared" | "net" | Composition;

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

/** Redistribution can raise a debt, and then clears none of it. */
export function shareCleared(before: number, after: number): number {
  return Math.max(0, 1 - after / before);
}

export function paletteOf(colouring: Colouring, translator: i18n, format: Format): Palette {
  if (colouring === "none") return { swatches: [], paint: () => ({ slices: [], note: "" }) };
  const t = translator.getFixedT(null, "network");
  const percents = new Intl.NumberFormat(translator.language, { style: "percent" });
  const percent = (share: number): string => percents.format(shortOfWhole(share, 0));
  if (colouring === "cleared")
    return {
      swatches: [
        { colour: "--setoff", label: t("colour.wedge") },
        { colour: NEUTRAL, label: t("colour.remains") },
      ],
      paint: ({ owesBefore, owesAfter, owedBefore, owedAfter }) => {
        if (owesBefore + owedBefore === 0) return { slices: [], note: "" };
        // The disc stands for both debts and claims, so its wedge does too.
        const share = shareCleared(owesBefore + owedBefore, owesAfter + owedAfter);
        return { slices: [{ colour: "--setoff", share }], note: percent(share) };
      },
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
        .map(({ label, share }) => (share > 1 - ROUNDING ? label : `${percent(share)} ${label}`));
      return label.kind === "group" && label.by === by
        ? { slices, note: "" }
        : { slices, note: parts.at(0) ?? "", parts };
    },
  };
}
