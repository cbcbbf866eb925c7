import { Download } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { DocumentOrder, Order } from "../../export/outputs";
import type { DocumentPreview } from "../../worker/outputsApi";
import { Button } from "../kit/Button";
import { useCanDownload } from "../state/downloads";
import { useOrder } from "./useOrder";

interface Offer {
  readonly label: "html" | "allHtml" | "pdf" | "onePdf" | "allPdf" | "packet" | "packets";
  /** Shown while the file is written. */
  readonly name: string;
  readonly order: Order;
}

/** The one that most users want comes last. */
function offersFor(order: DocumentOrder): Offer[] {
  const html: Offer = { label: "html", name: `${order.kind}.html`, order };
  const pdf: Offer = { label: "pdf", name: `${order.kind}.pdf`, order: { kind: "pdf", of: order } };
  switch (order.kind) {
    case "statement":
      return [
        html,
        pdf,
        { label: "packet", name: "packet.zip", order: { kind: "packets", enterprise: order.enterprise } },
      ];
    case "statements":
      return [
        { label: "allHtml", name: "statements.zip", order },
        { ...pdf, label: "onePdf" },
        { label: "packets", name: "packets.zip", order: { kind: "packets" } },
      ];
    case "reconciliations":
    case "amendments":
      return [
        { ...pdf, label: "onePdf" },
        {
          label: "allPdf",
          name: order.kind === "amendments" ? "amendments.zip" : "reconciliation.zip",
          order,
        },
      ];
    default:
      return [html, pdf];
  }
}

/** `preview` is missing until the worker has answered. */
export function SaveButtons({
  order,
  preview,
}: {
  order: DocumentOrder;
  preview?: DocumentPreview;
}): ReactElement {
  const { t } = useTranslation("documents");
  const place = useOrder();
  const canDownload = useCanDownload();
  const exists = preview?.status === "shown" || preview?.status === "tooLong";
  const offers = offersFor(order);
  return (
    <>
      {offers.map((offer, i) => (
        <Button
          key={offer.label}
          icon={Download}
          variant={i === offers.length - 1 ? "primary" : "plain"}
          // A button that is disabled would lose the focus, and with it the Escape key.
          isPending={!canDownload}
          isDisabled={!exists || (offer.order.kind === "pdf" && !preview.fitsPdf)}
          onPress={() => place(offer.name, offer.order)}
        >
          {t(`dialog.save.${offer.label}`)}
        </Button>
      ))}
    </>
  );
}
