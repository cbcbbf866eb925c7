import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { wouldLoseWork } from "../keeping/autosave";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Dialog } from "../kit/Dialog";
import { dismissArrival, placeArrival, useArrival } from "./arrival";

/** Asks what to do with files that may not belong beside the loaded ones. Either guess could misstate the debt. */
export function ArrivalDialog(): ReactNode {
  const { t } = useTranslation("review");
  const arrival = useArrival();
  if (!arrival) return null;
  const { reason, name } = arrival.doubt;
  const instead = reason === "namesake" ? "replace" : "newRound";
  const choices = (
    <>
      <Button onPress={() => placeArrival("add")}>
        {t(reason === "namesake" ? "arrival.keepBoth" : "arrival.add")}
      </Button>
      <Button variant="primary" onPress={() => placeArrival(instead)}>
        {t(`arrival.${instead}`)}
      </Button>
    </>
  );
  return (
    <Dialog title={t(`arrival.${reason}.title`)} onClose={dismissArrival} footer={choices}>
      <p>{t(`arrival.${reason}.text`, { name })}</p>
      {instead === "newRound" && wouldLoseWork() && (
        <Callout tone="warning">{t("file.replaces", { ns: "keeping" })}</Callout>
      )}
    </Dialog>
  );
}
