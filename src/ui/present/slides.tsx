import { type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { CycleStory } from "../../analysis/cycles/cycleStory";
import { MATRIX_VIEWS } from "../../analysis/groups/groupMatrix";
import { settlesDebts } from "../../models/model";
import type { Studies } from "../../project/studies";
import { headlineOf } from "../../tables/headline";
import { describeProved } from "../../wording/describeProved";
import { comparesUnasked } from "../bridge/extraSolves";
import type { Answer } from "../bridge/useAnswer";
import { TotalFigure } from "../headline/Figure";
import { Scope } from "../headline/Scope";
import { Busy } from "../kit/Placeholder";
import { useFormat } from "../kit/useFormat";
import { StillNetwork } from "../network/StillNetwork";
import { useOutcome } from "../overview/OutcomeCard";
import { Waterfall } from "../overview/Waterfall";
import type { PlanProps } from "../state/round";
import { CreditSlide } from "./CreditSlide";
import { CycleSlide, stepsTold } from "./CycleSlide";
import { InvitationSlide, RefusalsSlide, ScenariosSlide } from "./decisionSlides";
import { GroupsSlide } from "./GroupsSlide";
import { Slide } from "./Slide";

interface SlideEntry {
  readonly id: string;
  /** After its first view. */
  readonly steps: number;
  readonly render: (step: number) => ReactNode;
}

/** Those that the round has something to say in. */
export function slidesFor(
  plan: PlanProps,
  { value: story, pending }: Answer<CycleStory | null>,
  { reported, scenarios }: Studies,
): SlideEntry[] {
  const { result } = plan;
  const isStudied = settlesDebts(result.model);
  const still = (id: string, slide: ReactNode): SlideEntry => ({ id, steps: 0, render: () => slide });
  const cycle: SlideEntry = {
    id: "cycle",
    steps: story ? stepsTold(story) : 0,
    render: (step) => (story && !pending ? <CycleSlide story={story} step={step} /> : <Busy />),
  };
  const groups: SlideEntry = {
    id: "groups",
    steps: MATRIX_VIEWS.length - 1,
    render: (step) => <GroupsSlide step={step} />,
  };
  return [
    still("tangle", <TangleSlide {...plan} />),
    story !== null && cycle,
    still("gains", <GainsSlide {...plan} />),
    result.holds.groupings.length > 0 && result.model !== "barter" && groups,
    comparesUnasked(result) && still("credit", <CreditSlide {...plan} />),
    scenarios.length > 0 && still("scenarios", <ScenariosSlide result={result} />),
    isStudied && reported.invitations === true && still("invitations", <InvitationSlide />),
    isStudied && reported.refusals === true && still("refusals", <RefusalsSlide />),
    result.model !== "barter" && still("remains", <RemainsSlide {...plan} />),
  ].filter((slide) => slide !== false);
}

function TangleSlide({ result, totals }: PlanProps): ReactElement {
  const { t } = useTranslation("present");
  const isBarter = result.model === "barter";
  const { base } = headlineOf(result.model, totals, result);
  return (
    <Slide
      title={t(isBarter ? "tangle.goods" : "tangle.title")}
      note={<Scope result={{ ...result, scale: null, currency: result.scale ? null : result.currency }} />}
      figures={<TotalFigure id="slide-total" figure={base} main />}
    >
      <StillNetwork moment={isBarter ? "barter" : "before"} />
    </Slide>
  );
}

function GainsSlide({ result, totals }: PlanProps): ReactElement {
  const { t } = useTranslation("present");
  const format = useFormat();
  const { title, note, bars, whole } = useOutcome({ result, totals }, comparesUnasked(result));
  const isBarter = result.model === "barter";
  const { main, share } = headlineOf(result.model, totals, result);
  return (
    <Slide
      title={isBarter ? title : t("gains.title")}
      note={note}
      figures={<TotalFigure id="slide-cleared" figure={main} main aside={format.percent(share)} />}
    >
      <Waterfall bars={bars} whole={whole} />
    </Slide>
  );
}

function RemainsSlide({ result, totals }: PlanProps): ReactElement {
  const { t, i18n } = useTranslation(["present", "page"]);
  const { figure } = headlineOf(result.model, totals, result);
  const figures = (
    <>
      {totals.borrowed > 0 && <TotalFigure id="slide-borrowed" figure={figure("borrowed")} />}
      <TotalFigure id="slide-remaining" figure={figure("remaining")} main />
    </>
  );
  return (
    <Slide
      title={t(totals.remaining > 0 ? "remains.title" : "remains.none")}
      note={describeProved(totals, result.tieRule, i18n).title}
      figures={figures}
    >
      <StillNetwork moment="after" />
    </Slide>
  );
}
