import { ArrowUpRight, Focus, Shrink, X } from "lucide-react";
import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { create } from "zustand";
import type { Grouping } from "../../analysis/network/grouping";
import { MODELS } from "../../models/model";
import type { RunSummary } from "../../worker/summary";
import { Button, IconButton } from "../kit/Button";
import { EnterprisePicker } from "../kit/EnterprisePicker";
import { Select } from "../kit/Select";
import { useFormat } from "../kit/useFormat";
import { navigate, openEnterprise, useView } from "../state/view";
import type { Moment } from "./arrows";
import styles from "./Network.module.css";
import { NetworkPanel } from "./NetworkPanel";
import { usePicture } from "./usePicture";

const useGrouping = create<Grouping | undefined>(() => undefined);

export function NetworkTab({ result }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation(["explore", "screen"]);
  const format = useFormat();
  const { enterprise, cycle, moment: wanted } = useView();
  const moment = wanted === "barter" && !MODELS[result.model].barter ? "settled" : wanted;
  const [closeUp, setCloseUp] = useState(false);
  const grouping = useGrouping();
  const answer = usePicture({ enterprise, cycle, closeUp, moment, grouping });
  const { story, groups } = answer.value ?? {};
  const inMain = ["main", "barter"].includes(answer.value?.focus.kind ?? "");

  // A selection would fade the other deliveries.
  function show(chosen: Moment): void {
    navigate(
      { moment: chosen, cycle: null, ...(chosen === "barter" && { enterprise: null }) },
      { replace: true },
    );
  }

  function select(chosen: number | null): void {
    if (chosen === null) setCloseUp(false);
    navigate({ enterprise: chosen, cycle: null });
  }

  return (
    <NetworkPanel
      answer={answer}
      moment={moment}
      onMoment={show}
      selected={enterprise}
      onSelect={(chosen) => (chosen !== null || inMain) && select(chosen)}
    >
      {groups && (
        <Select
          label={t("screen:groups.label")}
          hideLabel
          choices={groups.offered.map((id) => ({ id, label: t(`screen:groups.${id}`) }))}
          value={groups.by}
          onChange={(by) => useGrouping.setState(by, true)}
        />
      )}
      {story && (
        <p className={styles.subject}>
          <Button variant="link" onPress={() => navigate({ tab: "cycles" })}>
            {t(story.isChain ? "cycle.chainTitle" : "cycle.title", { number: story.cycle + 1 })}
          </Button>
          {t("cycle.summary", { count: story.length, amount: format.amount(story.amount) })}
          <IconButton icon={X} label={t("network.dropCycle")} onPress={() => select(null)} />
        </p>
      )}
      <div className={styles.selection}>
        {(story ?? enterprise !== null) && (inMain || closeUp) && (
          <Button variant="quiet" icon={closeUp ? Shrink : Focus} onPress={() => setCloseUp(!closeUp)}>
            {t(closeUp ? "network.whole" : story ? "network.cycleAlone" : "network.neighbourhood")}
          </Button>
        )}
        {enterprise !== null && (
          <IconButton
            icon={ArrowUpRight}
            label={t("network.open")}
            onPress={() => openEnterprise(enterprise)}
          />
        )}
        <EnterprisePicker label={t("network.find")} value={enterprise} onChange={select} />
      </div>
    </NetworkPanel>
  );
}
