import { useTranslation } from "react-i18next";
import type { Picture } from "../../analysis/network/picture";
import { describeLabel } from "../../wording/describeNetwork";

/** Names a picture's nodes by their ids. */
export function useNames({ nodes }: Picture): (id: number) => string {
  const { i18n } = useTranslation();
  return (id) => describeLabel(nodes.find((node) => node.id === id)?.label ?? { kind: "rest" }, i18n);
}
