import {
  type Largest,
  largestCycles,
  largestDebts,
  linksIn,
  type LinkTest,
  type ListedDebt,
  type Selection,
} from "../../analysis/network/details";
import type { Composition, Focus, Picture, Pictures } from "../../analysis/network/picture";
import type { OnWritten } from "../../base/chunks";
import { gexfFile } from "../../export/gexf";
import { picturesOf, wholePlanOf } from "../../tables/run";
import type { Language } from "../../wording/translator";
import { type DownloadSlot, writeInSlices } from "../downloads";
import { type Session, translatorFor } from "../session";
import { cyclesIn } from "./runCycles";

/** Pictures of the network, and what lies behind their nodes and arrows. */
export class NetworkApi {
  constructor(
    private readonly session: Session,
    private readonly downloads: DownloadSlot,
  ) {}

  picture(focus: Focus): Picture {
    return this.pictures.of(focus);
  }

  composition(focus: Focus, by: string): Composition {
    return this.pictures.composition(focus, by);
  }

  debts(focus: Focus, selection: Selection, most: number): Largest<ListedDebt> {
    return largestDebts(wholePlanOf(this.session.shown.solved), this.linksIn(focus, selection), most);
  }

  cycles(focus: Focus, selection: Selection, most: number): ReturnType<typeof largestCycles> {
    const kind = "kind" in selection ? selection.kind : null;
    return largestCycles(cyclesIn(this.session).list, this.linksIn(focus, selection), kind, most);
  }

  /** Null if it was stopped, or if another run has replaced this one. */
  gexf(language: Language, onWritten: OnWritten): Promise<File | null> {
    const { solved } = this.session.shown;
    return writeInSlices(
      (onMade) => gexfFile(solved, translatorFor(language), onMade),
      this.downloads.begin(onWritten),
    );
  }

  private linksIn(focus: Focus, selection: Selection): LinkTest {
    return linksIn(this.pictures.partition(focus), selection);
  }

  private get pictures(): Pictures {
    return picturesOf(this.session.shown.solved);
  }
}
