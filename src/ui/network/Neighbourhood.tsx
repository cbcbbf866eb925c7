import { useMemo, useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { Answered } from "../kit/Placeholder";
import { openEnterprise } from "../state/view";
import type { Moment } from "../../analysis/network/arrows";
import { MomentChoice } from "./MomentChoice";
import styles from "./Network.module.css";
import { RoundDrawing } from "./RoundDrawing";
import { usePicture } from "./usePicture";

/** An enterprise among its counterparties. A click on one of them opens that one's view. */
export function Neighbourhood({ enterprise }: { enterprise: number }): ReactElement {
  const { t } = useTranslation("network");
  const [moment, setMoment] = useState<Moment>("before");
  const answer = usePicture({ focus: { kind: "around", enterprise } });
  const selection = useMemo(() => ({ nodes: [enterprise] }), [enterprise]);
  return (
    <div className={styles.panel} role="group" aria-label={t("title")} aria-busy={answer.pending}>
      <div className={styles.toolbar}>
        <MomentChoice value={moment} onChange={setMoment} />
      </div>
      <Answered answer={answer}>
        {(shown) => (
          <RoundDrawing
            shown={shown}
            moment={moment}
            onMoment={setMoment}
            selection={selection}
            onChoose={{ node: ({ id, label }) => label.kind === "enterprise" && openEnterprise(id) }}
          />
        )}
      </Answered>
    </div>
  );
}
