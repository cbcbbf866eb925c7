import { withEdit, type Edit } from "../../analysis/whatIf/edit";
import { ask } from "../state/driver";
import { useNamesHidden } from "../state/names";
import { useProject } from "../state/project";

/** The edits name their subjects as the screen does. The project keeps real names, never labels. */
export function addEdit(...shown: Edit[]): void {
  const add = (added: readonly Edit[]): void =>
    useProject.setState(({ edits }) => ({ edits: added.reduce(withEdit, edits) }));
  if (useNamesHidden.getState()) void ask((api) => api.whatIf.reveal(shown)).then(add);
  else add(shown);
}
