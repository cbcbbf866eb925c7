import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { answersFor } from "../../import/answers";
import { isKindOfDebts } from "../../import/fields";
import type { RunSummary } from "../../worker/summary";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { FilePicker } from "../kit/FilePicker";
import { useProject } from "../state/project";
import { useRound } from "../state/round";

/** For a round that so far has only the debts that the last one left. */
export function NewFilesOffer({ result }: { result: RunSummary }): ReactNode {
  const { t } = useTranslation(["rounds", "page"]);
  const answers = useProject(({ sources }) => sources.answers);
  const tables = useRound(({ report }) => report?.tables) ?? [];
  const ofDebts = tables.filter(({ used, kind }) => used && isKindOfDebts(kind));
  const isCarriedAlone =
    ofDebts.length > 0 && ofDebts.every(({ file }) => answersFor(answers, file, null).earlier);
  if (!isCarriedAlone || result.standing) return null;
  const add = (
    <FilePicker>
      <Button variant="primary" icon={Plus}>
        {t("page:files.add")}
      </Button>
    </FilePicker>
  );
  return (
    <Callout tone="info" actions={add}>
      {t("close.carried")}
    </Callout>
  );
}
