import type { ReactElement } from "react";
import { Answered } from "../kit/Placeholder";
import { navigate } from "../state/view";
import { CycleStatus, CycleTable } from "./CycleTable";
import { useCycleProgress } from "./useCycleProgress";

/** The cycles that pass through an enterprise. Choosing one opens it in the Cycles tab. */
export function EnterpriseCycles({ enterprise }: { enterprise: number }): ReactElement {
  return (
    <Answered answer={useCycleProgress()}>
      {(progress) => (
        <>
          {progress.state !== "complete" && <CycleStatus {...progress} />}
          <CycleTable
            listed={progress.listed}
            enterprise={enterprise}
            stateKey="enterpriseCycles"
            onChoose={(cycle) => navigate({ tab: "cycles", cycle })}
          />
        </>
      )}
    </Answered>
  );
}
