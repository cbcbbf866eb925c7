import { useMemo, useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { create } from "zustand";
import type { Selection } from "../../analysis/network/details";
import type { Path } from "../../analysis/network/partition";
import type { PictureNode } from "../../analysis/network/picture";
import { MODELS } from "../../models/model";
import { describeLabel } from "../../wording/describeNetwork";
import type { RunSummary } from "../../worker/summary";
import { EnterprisePicker } from "../kit/EnterprisePicker";
import { Answered } from "../kit/Placeholder";
import { useParticulars } from "../state/particulars";
import { useProject } from "../state/project";
import { navigate, unselect, useView } from "../state/view";
import { isSelected, type Moment } from "../../analysis/network/arrows";
import { ColourChoice } from "./ColourChoice";
import { CycleDetails, Details } from "./Details";
import { MomentChoice } from "./MomentChoice";
import styles from "./Network.module.css";
import { RoundDrawing } from "./RoundDrawing";
import { Trail, type Crumb } from "./Trail";
import { pathIn, usePicture, type ColourBy, type GroupsFocus, type Shown } from "./usePicture";

const useColour = create<{ by: ColourBy }>(() => ({ by: "cleared" }));

// Other files may have other attributes.
useProject.subscribe(({ sources }, before) => {
  if (sources.files !== before.sources.files) useColour.setState(useColour.getInitialState());
});

function show(moment: Moment): void {
  navigate({ moment, cycle: null }, { replace: true });
}

function chooseEnterprise(enterprise: number | null): void {
  navigate({ enterprise, cycle: null });
}

export function NetworkTab({ result }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation("network");
  const { enterprise, cycle, filter, opened, moment: wanted } = useView();
  const by = useParticulars(({ groupBy }) => groupBy);
  const colourBy = useColour((colour) => colour.by);
  const focus: GroupsFocus = { kind: "groups", by, filter, path: pathIn(opened, { by, filter }) };
  const answer = usePicture({ focus, enterprise, cycle, colourBy });
  const isOffered = wanted !== "barter" || MODELS[result.model].barter;
  const moment = answer.value?.story || !isOffered ? "settled" : wanted;
  const open = (path: Path): void => navigate({ opened: { ...focus, path }, enterprise: null, cycle: null });
  return (
    <div className={styles.panel} role="group" aria-label={t("title")} aria-busy={answer.pending}>
      <div className={styles.toolbar}>
        <MomentChoice value={moment} onChange={show} />
        {answer.value && <Way shown={answer.value} onOpen={open} />}
        <div className={styles.colour}>
          <ColourChoice value={colourBy} onChange={(by) => useColour.setState({ by })} />
        </div>
        <EnterprisePicker
          label={t("find")}
          value={cycle === null ? enterprise : null}
          onChange={chooseEnterprise}
        />
      </div>
      <Answered answer={answer}>
        {(shown) => <Explorer shown={shown} moment={moment} onOpen={open} />}
      </Answered>
    </div>
  );
}

interface Props {
  readonly shown: Shown;
  readonly onOpen: (path: Path) => void;
}

function Way({ shown: { picture, story }, onOpen }: Props): ReactElement | null {
  const { t, i18n } = useTranslation(["network", "explore"]);
  const { focus, trail, nodes } = picture;
  const closeUp = story
    ? t(story.isChain ? "explore:cycle.chainTitle" : "explore:cycle.title", { number: story.cycle + 1 })
    : describeLabel(nodes[0].label, i18n);
  const crumbs: Crumb[] =
    focus.kind === "groups"
      ? trail.map((label, i) => ({
          label: describeLabel(label, i18n),
          go: () => onOpen(focus.path.slice(0, i + 1)),
        }))
      : [{ label: closeUp }];
  return crumbs.length > 0 ? (
    <Trail crumbs={[{ label: t("node.all"), go: () => onOpen([]) }, ...crumbs]} />
  ) : null;
}

/** An arrow, the bank or the rest, once chosen. `closed` hides the details of an open group. */
type Picked = Selection | "closed" | null;

function Explorer({ shown, moment, onOpen }: Props & { moment: Moment }): ReactElement {
  const { picture, enterprise, story } = shown;
  // What is picked belongs to one picture, and is too small a step for Back to return to.
  const subject = JSON.stringify([picture.focus, enterprise, story?.cycle]);
  const [last, setLast] = useState<{ subject: string; picked: Picked }>({ subject, picked: null });
  if (last.subject !== subject) setLast({ subject, picked: null });
  const picked = last.subject === subject ? last.picked : null;
  const pick = (picked: Picked): void => setLast({ subject, picked });
  const own = useMemo(
    // A new plan may have no such arrow.
    () =>
      picked && picked !== "closed" && picture.edges.some((edge) => isSelected(edge, picked)) ? picked : null,
    [picked, picture],
  );
  const selection = useMemo(
    () => own ?? (enterprise === null ? null : { nodes: [enterprise] }),
    [own, enterprise],
  );

  function chooseNode({ id, label, path }: PictureNode): void {
    pick(null);
    if (path) onOpen(path);
    else if (label.kind === "enterprise") chooseEnterprise(id);
    else pick({ nodes: [id] });
  }

  function close(): void {
    if (own) pick(null);
    else if (story) navigate({ cycle: null });
    else if (selection) unselect();
    else pick("closed");
  }

  const openGroup = picture.trail.length > 0 && picked !== "closed";
  const beside =
    story && !selection ? (
      <CycleDetails story={story} onClose={close} />
    ) : (
      (selection ?? openGroup) && (
        <Details
          picture={picture}
          moment={moment}
          selection={selection}
          onPick={pick}
          onEnterprise={chooseEnterprise}
          onClose={close}
        />
      )
    );
  return (
    <RoundDrawing
      shown={shown}
      moment={moment}
      onMoment={show}
      selection={selection}
      beside={beside}
      onChoose={{
        node: chooseNode,
        arrow: ({ edge }) => edge && pick({ kind: edge.kind, from: edge.from, to: edge.to }),
        // A stray click must not end a close-up.
        nothing: () => (own ?? (picture.focus.kind === "groups" && (selection ?? story))) && close(),
      }}
    />
  );
}
