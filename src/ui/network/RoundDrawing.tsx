import { useMemo, type ComponentProps, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Selection } from "../../analysis/network/details";
import { describeAccount } from "../../wording/describeNetwork";
import { Button } from "../kit/Button";
import { useFormat } from "../kit/useFormat";
import { useRound } from "../state/round";
import { navigate } from "../state/view";
import {
  accountOf,
  arrowsAt,
  cycleArrows,
  drawnArrows,
  keepersOf,
  MOMENTS,
  ownEdges,
  type Moment,
} from "../../analysis/network/arrows";
import { Drawing } from "./Drawing";
import styles from "./Network.module.css";
import type { Shown } from "./usePicture";

interface Props extends Pick<ComponentProps<typeof Drawing>, "onChoose" | "beside"> {
  readonly shown: Shown;
  readonly moment: Moment;
  readonly onMoment?: (moment: Moment) => void;
  /** Its arrows are singled out. */
  readonly selection?: Selection | null;
}

/** The round at one stage, with a caption that accounts for all of it. */
export function RoundDrawing({ shown, moment, onMoment, selection = null, ...rest }: Props): ReactElement {
  const { picture, story, colouring } = shown;
  const { i18n } = useTranslation();
  const format = useFormat();
  const replaces = useRound(({ result }) => result?.model === "redistribution");
  const marks = useMemo(() => {
    const { focus } = picture;
    const selected = selection && "nodes" in selection ? selection.nodes : [];
    // All the arrows of a close-up are its subject's, so singling them out would say nothing.
    const lit = focus.kind === "around" && selected.includes(focus.enterprise) ? null : selection;
    const arrows = story && !selection ? cycleArrows(picture, story) : drawnArrows(picture, moment, lit);
    return { arrows, selected, keepers: keepersOf(picture, story, moment) };
  }, [picture, story, moment, selection]);
  const account = accountOf(picture, moment, marks.arrows);
  const caption = describeAccount(
    account,
    replaces && moment === "settled" ? "replaced" : moment,
    i18n,
    format,
  );
  const notice = marks.arrows.length === 0 && onMoment && (
    <EmptyNotice shown={shown} moment={moment} onMoment={onMoment} isAllEmpty={account.whole === 0} />
  );
  return (
    <Drawing picture={picture} colouring={colouring} caption={caption} notice={notice} {...marks} {...rest} />
  );
}

interface NoticeProps extends Required<Pick<Props, "shown" | "moment" | "onMoment">> {
  /** The whole round has nothing at this stage. */
  readonly isAllEmpty: boolean;
}

function EmptyNotice({ shown: { picture }, moment, onMoment, isAllEmpty }: NoticeProps): ReactElement {
  const { t } = useTranslation("network");
  const { focus, nodes } = picture;
  const isFilteredOut =
    focus.kind === "groups" && focus.filter !== null && !nodes.some(({ isInner }) => isInner);
  const other = MOMENTS.find((each) => arrowsAt(ownEdges(picture), each).length > 0);
  return (
    <div className={styles.notice} role="status">
      {t(`empty.${isFilteredOut ? "filtered" : isAllEmpty ? moment : "here"}`)}
      {other ? (
        <Button onPress={() => onMoment(other)}>{t("empty.show", { moment: t(`moment.${other}`) })}</Button>
      ) : (
        !isAllEmpty && (
          <Button onPress={() => navigate({ tab: "network", filter: null, opened: null, enterprise: null })}>
            {t("empty.unfilter")}
          </Button>
        )
      )}
    </div>
  );
}
