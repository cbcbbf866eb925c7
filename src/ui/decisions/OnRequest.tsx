import { Calculator } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { create } from "zustand";
import type { RunSummary } from "../../worker/summary";
import { isStudiedUnasked, MOST_DEBTS_STUDIED_UNASKED } from "../bridge/extraSolves";
import { Button } from "../kit/Button";
import { Empty } from "../kit/Placeholder";
import { useProject } from "../state/project";
import type { Question } from "../state/view";

/** One request holds for as long as the files stay as they are. */
const useAsked = create<Partial<Record<Question, true>>>(() => ({}));

useProject.subscribe(({ sources }, before) => sources === before.sources || useAsked.setState({}, true));

interface Props {
  readonly result: RunSummary;
  readonly question: Question;
  readonly children: ReactNode;
}

/** In a large round, shows a study only once the user has asked for it. */
export function OnRequest({ result, question, children }: Props): ReactNode {
  const { t } = useTranslation("decisions");
  if (useAsked((asked) => asked[question]) || isStudiedUnasked(result)) return children;
  return (
    <Empty icon={Calculator} title={t("run.onRequest", { limit: MOST_DEBTS_STUDIED_UNASKED })}>
      <p>{t("run.cost")}</p>
      <Button variant="primary" onPress={() => useAsked.setState({ [question]: true })}>
        {t("run.start")}
      </Button>
    </Empty>
  );
}
