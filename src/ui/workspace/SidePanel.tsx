// The files and settings: beside the result where there is room, and otherwise over it, on demand.
import { PanelLeftClose, PanelLeftOpen, SlidersHorizontal, TriangleAlert } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { Dialog, Modal, ModalOverlay } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { create } from "zustand";
import { whatIfEdits } from "../../project/issued";
import { CorrectionList } from "../corrections/CorrectionList";
import { CurrencySection } from "../currencies/CurrencySection";
import { Badge } from "../kit/Badge";
import { Button, IconButton } from "../kit/Button";
import { SaveBar, useSavingFault } from "../persistence/SaveBar";
import { SettingsPanel } from "../settings/SettingsPanel";
import { Masthead } from "../shell/Masthead";
import { useProject } from "../state/project";
import { EditList } from "../whatif/EditList";
import { FileList } from "./FileList";
import styles from "./SidePanel.module.css";

const narrow = matchMedia("(width < 62rem)");
const usual = (): { isOver: boolean; isOpen: boolean } => ({
  isOver: narrow.matches,
  isOpen: !narrow.matches,
});
const useSidePanel = create(usual);

narrow.addEventListener("change", () => useSidePanel.setState(usual()));
// New files are opened for their result.
useProject.subscribe(({ sources }, before) => {
  if (sources !== before.sources && narrow.matches) setOpen(false);
});

function setOpen(isOpen: boolean): void {
  useSidePanel.setState({ isOpen });
}

export function SidePanel(): ReactNode {
  const { t } = useTranslation(["page", "screen"]);
  const { isOpen, isOver } = useSidePanel();
  if (!isOver)
    return (
      <div className={styles.side} hidden={!isOpen}>
        <Contents />
      </div>
    );
  return (
    <ModalOverlay isOpen={isOpen} onOpenChange={setOpen} isDismissable className={styles.scrim}>
      <Modal className={styles.drawer}>
        <Dialog className={styles.side} aria-label={t("workspace.side")}>
          <Contents />
          <div className={styles.done}>
            <Button variant="primary" onPress={() => setOpen(false)}>
              {t("screen:side.done")}
            </Button>
          </div>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}

function Contents(): ReactElement {
  const { t } = useTranslation("page");
  const hasEdits = useProject((project) => whatIfEdits(project).length > 0);
  return (
    <>
      <Masthead />
      <aside aria-label={t("workspace.side")}>
        <FileList />
        <CurrencySection />
        <CorrectionList />
        {hasEdits && <EditList />}
        <SettingsPanel />
      </aside>
      <SaveBar />
    </>
  );
}

/** It also warns of work that is not being saved, while the panel cannot. */
export function SidePanelButton(): ReactElement {
  const { t } = useTranslation(["screen", "persistence"]);
  const { isOpen, isOver } = useSidePanel();
  const fault = useSavingFault();
  const toggle = { "aria-expanded": isOpen, onPress: () => setOpen(!isOpen) };
  return (
    <>
      {isOver ? (
        <Button icon={SlidersHorizontal} {...toggle}>
          {t("side.short")}
        </Button>
      ) : (
        <IconButton
          icon={isOpen ? PanelLeftClose : PanelLeftOpen}
          label={t(isOpen ? "side.close" : "side.open")}
          {...toggle}
        />
      )}
      {fault && !isOpen && (
        <Badge tone="warning">
          <TriangleAlert aria-hidden />
          {t(`persistence:status.${fault}`)}
        </Badge>
      )}
    </>
  );
}
