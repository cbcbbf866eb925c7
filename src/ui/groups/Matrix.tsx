import type { i18n } from "i18next";
import { useMemo, useRef, useState, type CSSProperties, type KeyboardEvent, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import {
  type GroupMatrix,
  MATRIX_VIEWS,
  type MatrixView,
  shadingOf,
} from "../../analysis/groups/groupMatrix";
import { describeGroupRow } from "../../wording/describeGroups";
import { Segmented } from "../kit/Segmented";
import { useFormat } from "../kit/useFormat";
import styles from "./Matrix.module.css";

type Place = readonly [debtor: number, creditor: number];

const ARROWS: Partial<Record<string, Place>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

interface Props {
  readonly by: string;
  readonly matrix: GroupMatrix;
  /** All the debt of the round, of which a filter may show a part. */
  readonly total: number;
  readonly chosen: readonly number[];
  readonly onOpen: (debtors: readonly number[], creditors: readonly number[]) => void;
}

/** Who owes whom, read by its shading. It is one stop for the Tab key, and the arrow keys move inside. */
export function Matrix({ by, matrix, total, chosen, onOpen }: Props): ReactElement {
  const { t, i18n } = useTranslation("groups");
  const format = useFormat();
  const [view, setView] = useState<MatrixView>("before");
  const [pointed, setPointed] = useState<Place | null>(null);
  const [focused, setFocused] = useState<Place>([0, 0]);
  const body = useRef<HTMLTableSectionElement>(null);
  const { sides, cells } = matrix;
  const labels = sides.map((side) => describeGroupRow(by, side, i18n));
  // Pointing draws the matrix again, and these are hundreds of sentences.
  const spoken = useMemo(
    () =>
      matrix.cells.map((row, debtor) =>
        row.map((_, creditor) =>
          describeCell(by, matrix, [debtor, creditor], format.amount, i18n).join(": "),
        ),
      ),
    [by, matrix, format, i18n],
  );
  const shading = shadingOf(matrix);
  const inside = (side: number): number => Math.max(0, Math.min(side, sides.length - 1));
  const outside = total - cells.flat().reduce((sum, { before }) => sum + before, 0);

  function move(event: KeyboardEvent, [debtor, creditor]: Place): void {
    const step = ARROWS[event.key];
    if (!step || event.altKey) return;
    event.preventDefault();
    const row = body.current?.rows[inside(debtor + step[0])];
    row?.querySelectorAll("button")[inside(creditor + step[1])].focus();
  }

  function cell(place: Place): ReactElement {
    const [debtor, creditor] = place;
    const { before, after, [view]: units } = cells[debtor][creditor];
    const reading =
      pointed?.[0] === debtor &&
      pointed[1] === creditor &&
      describeCell(by, matrix, place, format.compact, i18n);
    const isEmpty = before + after === 0;
    return (
      <td key={creditor}>
        <button
          type="button"
          aria-label={spoken[debtor][creditor]}
          aria-disabled={isEmpty || undefined}
          tabIndex={inside(focused[0]) === debtor && inside(focused[1]) === creditor ? 0 : -1}
          data-risen={units < 0 || undefined}
          style={{ "--shade": shading.of(Math.max(0, units)) } as CSSProperties}
          onPointerEnter={() => setPointed(place)}
          onFocus={() => {
            setFocused(place);
            setPointed(place);
          }}
          onBlur={() => setPointed(null)}
          onKeyDown={(event) => move(event, place)}
          onClick={() => isEmpty || onOpen(sides[debtor].groups, sides[creditor].groups)}
        />
        {reading && (
          <p className={styles.reading} aria-hidden data-testid="matrix-reading">
            <strong>{reading[0]}</strong> {reading[1]}
          </p>
        )}
      </td>
    );
  }

  const head = (side: number, scope: "row" | "col"): ReactElement => (
    <th
      key={side}
      scope={scope}
      data-pointed={pointed?.[scope === "row" ? 0 : 1] === side || undefined}
      data-chosen={(sides[side].name !== null && chosen.includes(sides[side].groups[0])) || undefined}
    >
      <span title={labels[side]}>{(scope === "col" && sides[side].name) || labels[side]}</span>
    </th>
  );
  const hints = [
    t("matrix.hint"),
    view === "cleared" && cells.flat().some(({ cleared }) => cleared < 0) && t("matrix.rises"),
    outside > 0 && t("matrix.outside", { amount: format.compact(outside) }),
  ];
  return (
    <div
      className={styles.matrix}
      data-tone={view === "cleared" ? "setoff" : "debt"}
      style={{ "--sides": sides.length } as CSSProperties}
    >
      <div className={styles.header}>
        <h3>{t("matrix.title")}</h3>
        <Segmented
          label={t("matrix.view")}
          choices={MATRIX_VIEWS.map((id) => ({ id, label: t(`matrix.${id}`) }))}
          value={view}
          onChange={setView}
        />
      </div>
      <table aria-label={t("matrix.title")}>
        <thead>
          <tr>
            <td>{t("matrix.corner")}</td>
            {sides.map((_, side) => head(side, "col"))}
          </tr>
        </thead>
        <tbody ref={body} onPointerLeave={() => setPointed(null)}>
          {sides.map((_, debtor) => (
            <tr key={debtor}>
              {head(debtor, "row")}
              {sides.map((_, creditor) => cell([debtor, creditor]))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className={styles.scale} aria-hidden>
        0<span />
        {format.compact(shading.largest)}
      </p>
      <p className={styles.hint}>{hints.filter(Boolean).join(". ")}</p>
    </div>
  );
}

/** Who owes whom, and the figures. */
function describeCell(
  by: string,
  { sides, cells }: GroupMatrix,
  place: Place,
  write: (units: number) => string,
  translator: i18n,
): [string, string] {
  const t = translator.getFixedT(null, "groups");
  const [debtor, creditor] = place.map((side) => describeGroupRow(by, sides[side], translator));
  const { before, cleared, after } = cells[place[0]][place[1]];
  const key = before + after === 0 ? "none" : cleared < 0 ? "risen" : "figures";
  return [
    t("matrix.pair", { debtor, creditor }),
    t(`matrix.${key}`, { before: write(before), cleared: write(cleared), after: write(after) }),
  ];
}
