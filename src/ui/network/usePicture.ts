import type { CycleStory } from "../../analysis/cycles/cycleStory";
import { groupingsFor, type GroupBox, type Grouping } from "../../analysis/network/grouping";
import type { Focus, NetworkPart } from "../../analysis/network/networkPart";
import type { RemoteApi } from "../bridge/bridge";
import { useAnswer, type Answer } from "../bridge/useAnswer";
import type { Moment } from "./arrows";
import { groupedPlacesFor, placesFor, type Places } from "./places";

export interface Picture {
  readonly focus: Focus;
  readonly part: NetworkPart;
  readonly places: Places;
  readonly story: CycleStory | null;
  /** Only the main picture of a larger network can be grouped. */
  readonly groups?: {
    readonly by: Grouping;
    readonly offered: readonly Grouping[];
    readonly boxes: readonly GroupBox[];
  };
}

export interface Subject {
  readonly enterprise: number | null;
  readonly cycle: number | null;
  /** Shows the subject by itself, even if the main picture has it. */
  readonly closeUp: boolean;
  /** The main picture is another for barter, and lies in layers for what remains. */
  readonly moment?: Moment;
  /** Unless it is given and the picture offers it, the best one is used. */
  readonly grouping?: Grouping;
}

/** The main picture where it holds the selection, and otherwise a close-up of the selection. */
export function usePicture(subject: Subject): Answer<Picture> {
  return useAnswer(
    async (api) => {
      const story = subject.cycle === null ? null : await api.explore.cycle(subject.cycle);
      const focus = await focusFor(api, subject, story);
      const part = await api.explore.network(focus);
      const layered = !story && subject.moment === "after";
      const offered = focus.kind === "main" && !layered ? groupingsFor(part) : [];
      const by = offered.find((each) => each === subject.grouping) ?? offered.at(0) ?? "none";
      const { places, boxes } =
        by === "none"
          ? { places: await placesFor(part, focus, layered), boxes: [] }
          : await groupedPlacesFor(part, by);
      return { focus, part, story, places, groups: offered.length > 1 ? { by, offered, boxes } : undefined };
    },
    [subject],
  );
}

async function focusFor(
  api: RemoteApi,
  { enterprise, closeUp, moment }: Subject,
  story: CycleStory | null,
): Promise<Focus> {
  const main: Focus = { kind: moment === "barter" && !story ? "barter" : "main" };
  const members =
    story?.steps.flatMap(({ kind, from }) => (kind === "ownFunds" ? [] : from.node)) ??
    (enterprise === null ? [] : [enterprise]);
  if (members.length === 0) return main;
  if (!closeUp) {
    const { nodes } = await api.explore.network(main);
    if (members.every((member) => nodes.some(({ node }) => node === member))) return main;
  }
  return story ? { kind: "among", nodes: members } : { kind: "around", enterprise: members[0] };
}
