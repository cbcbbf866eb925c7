// The panel beside the picture.
import { X } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { isSelected, type Moment, runsBackwards } from "../../analysis/network/arrows";
import type { CycleStory } from "../../analysis/cycles/cycleStory";
import type { Selection } from "../../analysis/network/details";
import type { Picture } from "../../analysis/network/picture";
import { totalOf } from "../../analysis/network/sums";
import { describeLabel } from "../../wording/describeNetwork";
import { Steps } from "../cycles/Steps";
import { Button, IconButton } from "../kit/Button";
import { Segmented } from "../kit/Segmented";
import { useFormat } from "../kit/useFormat";
import { navigate, openEnterprise } from "../state/view";
import styles from "./Details.module.css";
import { EdgeFigures, NodeFigures } from "./Figures";
import { CycleList, DebtList, LinkList } from "./lists";
import { useNames } from "./useNames";

type List = "links" | "debts" | "cycles";

interface Props {
  readonly picture: Picture;
  readonly moment: Moment;
  /** Null for the group that is open. */
  readonly selection: Selection | null;
  readonly onPick: (selection: Selection) => void;
  readonly onEnterprise: (enterprise: number) => void;
  readonly onClose: () => void;
}

export function Details({
  picture,
  moment,
  selection: chosen,
  onPick,
  onEnterprise,
  onClose,
}: Props): ReactElement {
  const { t, i18n } = useTranslation("network");
  const format = useFormat();
  const nameOf = useNames(picture);
  const [wanted, setWanted] = useState<List>("debts");
  const { focus, nodes, edges, trail } = picture;
  const selection = chosen ?? { nodes: nodes.filter(({ isInner }) => isInner).map(({ id }) => id) };
  const ids = "nodes" in selection ? selection.nodes : [];
  const edge = "nodes" in selection ? undefined : edges.find((each) => isSelected(each, selection));
  const { count } = totalOf(nodes.filter(({ id }) => ids.includes(id)));
  const hasDebts = edge ? edge.kind === "debt" : count > 0;
  const lists = ([hasDebts && "debts", !edge && "links", "cycles"] as const).filter((id) => id !== false);
  const list = lists.includes(wanted) ? wanted : lists[0];
  const ends = edge && (runsBackwards(edge.kind) ? [edge.to, edge.from] : [edge.from, edge.to]);
  const title = chosen ? (ends ?? ids).map(nameOf).join(" → ") : describeLabel(trail[trail.length - 1], i18n);
  const note =
    chosen && count === 1 && ids[0] >= 0 ? (
      <Button variant="link" onPress={() => openEnterprise(ids[0])}>
        {t("details.open")}
      </Button>
    ) : (
      count > 0 && t("node.count", { count })
    );
  // Each list starts short again for another subject.
  const key = JSON.stringify([focus, selection]);
  return (
    <Panel title={title} note={note} onClose={onClose}>
      {edge ? (
        <EdgeFigures edge={edge} write={format.amount} />
      ) : (
        <NodeFigures picture={picture} ids={ids} write={format.compact} />
      )}
      {lists.length > 1 && (
        <Segmented
          label={t("details.lists")}
          choices={lists.map((id) => ({ id, label: t(`details.${id}`) }))}
          value={list}
          onChange={setWanted}
        />
      )}
      {list === "links" && <LinkList key={key} picture={picture} moment={moment} ids={ids} onPick={onPick} />}
      {list === "debts" && (
        <DebtList key={key} focus={focus} selection={selection} onEnterprise={onEnterprise} />
      )}
      {list === "cycles" && <CycleList key={key} focus={focus} selection={selection} />}
    </Panel>
  );
}

export function CycleDetails({ story, onClose }: { story: CycleStory; onClose: () => void }): ReactElement {
  const { t } = useTranslation(["explore", "network"]);
  const format = useFormat();
  return (
    <Panel
      title={t(story.isChain ? "cycle.chainTitle" : "cycle.title", { number: story.cycle + 1 })}
      note={t("cycle.summary", { count: story.length, amount: format.amount(story.amount) })}
      onClose={onClose}
    >
      <div>
        <Steps story={story} />
      </div>
      <Button variant="link" onPress={() => navigate({ tab: "cycles" })}>
        {t("network:details.openCycle")}
      </Button>
    </Panel>
  );
}

interface PanelProps {
  readonly title: string;
  readonly note: ReactNode;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

function Panel({ title, note, onClose, children }: PanelProps): ReactElement {
  const { t } = useTranslation("network");
  return (
    <section className={styles.details} aria-label={title} data-testid="network-details">
      <div className={styles.content}>
        <header>
          <div>
            <h2>{title}</h2>
            {note && <p>{note}</p>}
          </div>
          <IconButton icon={X} label={t("details.close")} onPress={onClose} />
        </header>
        {children}
      </div>
    </section>
  );
}
