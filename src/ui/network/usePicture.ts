import type { CycleStory } from "../../analysis/cycles/cycleStory";
import type { Path } from "../../analysis/network/partition";
import type { Focus, Picture } from "../../analysis/network/picture";
import type { RemoteApi } from "../bridge/bridge";
import { useAnswer, type Answer } from "../bridge/useAnswer";
import type { Colouring } from "./colours";

export type GroupsFocus = Extract<Focus, { kind: "groups" }>;

/** A grouping is named by its id. */
export type ColourBy = "cleared" | "net" | { readonly grouping: string };

export interface Subject {
  readonly focus: Focus;
  readonly enterprise?: number | null;
  readonly cycle?: number | null;
  readonly colourBy?: ColourBy;
}

export interface Shown {
  readonly picture: Picture;
  readonly enterprise: number | null;
  readonly story: CycleStory | null;
  readonly colouring: Colouring;
}

/** The picture of the focus where that shows the chosen cycle or enterprise, and otherwise a close-up of those. */
export function usePicture(subject: Subject): Answer<Shown> {
  const { focus, enterprise = null, cycle = null, colourBy = "cleared" } = subject;
  return useAnswer(
    async (api) => {
      const story = cycle === null ? null : await api.explore.cycle(cycle);
      const picture = await pictureOf(api, focus, enterprise, story);
      const colouring =
        typeof colourBy === "string"
          ? colourBy
          : await api.network.composition(picture.focus, colourBy.grouping);
      return { picture, enterprise: story ? null : enterprise, story, colouring };
    },
    [subject],
  );
}

async function pictureOf(
  api: RemoteApi,
  focus: Focus,
  enterprise: number | null,
  story: CycleStory | null,
): Promise<Picture> {
  const members =
    story?.steps.flatMap(({ kind, from }) => (kind === "ownFunds" ? [] : from.node)) ??
    (enterprise === null ? [] : [enterprise]);
  const picture = await api.network.picture(focus);
  if (members.every((member) => picture.nodes.some(({ id }) => id === member))) return picture;
  return api.network.picture(
    story ? { kind: "among", nodes: members } : { kind: "around", enterprise: members[0] },
  );
}

/** What was opened under another grouping or filter leads nowhere under this one. */
export function pathIn(opened: Focus | null, { by, filter }: Pick<GroupsFocus, "by" | "filter">): Path {
  return opened?.kind === "groups" &&
    JSON.stringify([opened.by, opened.filter]) === JSON.stringify([by, filter])
    ? opened.path
    : [];
}
