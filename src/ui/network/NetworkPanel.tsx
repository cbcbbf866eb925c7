import { useMemo, useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { parseUnits } from "../../ledger/money";
import { MODELS } from "../../models/model";
import { shortOfWhole } from "../../wording/numbers";
import type { Answer } from "../bridge/useAnswer";
import { DecimalField } from "../kit/DecimalField";
import { Answered } from "../kit/Placeholder";
import { Segmented } from "../kit/Segmented";
import { useFormat } from "../kit/useFormat";
import { useDecimals, useRound } from "../state/round";
import {
  arrowsAt,
  chosenArrows,
  cycleArrows,
  keepersOf,
  MOMENTS,
  strokesOf,
  type ArrowChoice,
  type Moment,
} from "./arrows";
import { NetworkCanvas } from "./deferredCanvas";
import { Legend } from "./Legend";
import styles from "./Network.module.css";
import type { Stroke } from "./strokes";
import type { Picture } from "./usePicture";

interface Props {
  readonly answer: Answer<Picture>;
  readonly moment: Moment;
  readonly onMoment: (moment: Moment) => void;
  readonly selected: number | null;
  readonly onSelect: (enterprise: number | null) => void;
  /** Further controls for the toolbar. */
  readonly children?: ReactNode;
}

/** A picture of the network with its filters, legend and caption. */
export function NetworkPanel({
  answer,
  moment,
  onMoment,
  selected,
  onSelect,
  children,
}: Props): ReactElement {
  const { t } = useTranslation("explore");
  const decimals = useDecimals();
  const barters = useRound(({ result }) => result !== null && MODELS[result.model].barter);
  const moments = MOMENTS.filter((id) => barters || id !== "barter");
  const [hidden, setHidden] = useState<Stroke[]>([]);
  const [leastText, setLeastText] = useState("");
  const least = Number(parseUnits(leastText, decimals)?.units ?? 0);
  const choice = useMemo(() => ({ moment, hidden, least }), [moment, hidden, least]);
  return (
    <div className={styles.panel} role="group" aria-label={t("network.title")} aria-busy={answer.pending}>
      <div className={styles.toolbar}>
        <Segmented
          label={t("network.moment.label")}
          choices={moments.map((id) => ({ id, label: t(`network.moment.${id}`) }))}
          value={answer.value?.story ? "settled" : moment}
          onChange={onMoment}
        />
        {!answer.value?.story && (
          <div className={styles.least}>
            <DecimalField
              label={t("network.least")}
              optional
              maxDecimals={decimals}
              value={leastText}
              onChange={setLeastText}
            />
          </div>
        )}
        {children}
      </div>
      <Answered answer={answer}>
        {(picture) => (
          <Drawing
            picture={picture}
            choice={choice}
            selected={selected}
            onSelect={onSelect}
            onHide={setHidden}
          />
        )}
      </Answered>
    </div>
  );
}

interface DrawingProps extends Pick<Props, "selected" | "onSelect"> {
  readonly picture: Picture;
  readonly choice: ArrowChoice;
  readonly onHide: (hidden: Stroke[]) => void;
}

function Drawing({ picture, choice, selected, onSelect, onHide }: DrawingProps): ReactElement {
  const { part, story } = picture;
  const arrows = useMemo(
    () => (story ? cycleArrows(part, story, choice.hidden) : chosenArrows(part, choice, selected)),
    [part, story, choice, selected],
  );
  const keepers = useMemo(() => keepersOf(part, story, choice.moment), [part, story, choice.moment]);
  const strokes = strokesOf(arrowsAt(part, story ? "settled" : choice.moment));
  return (
    <>
      <NetworkCanvas
        picture={picture}
        arrows={arrows}
        selected={selected}
        keepers={keepers}
        onSelect={onSelect}
      />
      <div className={styles.footer}>
        <Legend strokes={strokes} hasKeepers={keepers.length > 0} hidden={choice.hidden} onHide={onHide} />
        <Caption {...picture} layered={!story && choice.moment === "after"} />
      </div>
    </>
  );
}

export function Caption({ focus, part, groups, layered }: Picture & { layered: boolean }): ReactElement {
  const { t, i18n } = useTranslation(["explore", "screen"]);
  const format = useFormat();
  // These shares can be far below a tenth of a percent.
  const share = new Intl.NumberFormat(i18n.language, {
    style: "percent",
    maximumSignificantDigits: 2,
  });
  const { shown, outOf, edgesLeftOut, touchedShare, drawnShare } = part;
  const own = focus.kind === "around" ? 1 : 0;
  const values = {
    count: outOf - own,
    shown: format.count(shown - own),
    total: format.count(outOf - own),
    touched: share.format(shortOfWhole(touchedShare, 0)),
    drawn: share.format(shortOfWhole(drawnShare, 0)),
  };
  const extent = shown < outOf ? "some" : "all";
  return (
    <p className={styles.caption} data-testid="network-caption">
      {t(
        `network.caption.${focus.kind === "among" || focus.kind === "barter" ? focus.kind : (`${focus.kind}.${extent}` as const)}`,
        values,
      )}
      {groups && groups.by !== "none" && ` ${t("screen:groups.caption")}`}
      {layered && focus.kind === "main" && ` ${t("network.caption.layers")}`}
      {edgesLeftOut > 0 && ` ${t("network.caption.leftOut", { total: format.count(edgesLeftOut) })}`}
    </p>
  );
}
