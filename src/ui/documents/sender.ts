import { useMemo } from "react";
import { isFictional } from "../../project/sources";
import type { Sender } from "../../worker/outputsApi";
import { useLanguage } from "../state/preferences";
import { useProject } from "../state/project";
import { useParticulars } from "./particulars";

/** What the page adds to every order: the language, the particulars, and whether the data is a sample. */
export function useSender(): Sender {
  const language = useLanguage();
  const particulars = useParticulars();
  const fictional = useProject(({ sources }) => isFictional(sources));
  return useMemo(() => ({ language, particulars, fictional }), [language, particulars, fictional]);
}
