import { CorrectionsApi } from "./correctionsApi";
import { DownloadSlot } from "./downloads";
import { EditionsApi } from "./editionsApi";
import { ExploreApi } from "./explore/exploreApi";
import { GroupsApi } from "./groupsApi";
import { NetworkApi } from "./explore/networkApi";
import { PersistenceApi } from "./persistenceApi";
import { OutputsApi } from "./outputsApi";
import { RecordApi } from "./recordApi";
import { ResultsApi } from "./resultsApi";
import { RoundApi } from "./roundApi";
import { SelectionApi } from "./selectionApi";
import { Session } from "./session";
import { StudiesApi } from "./studiesApi";
import { TablesApi } from "./tablesApi";
import { TrailApi } from "./trailApi";
import { WhatIfApi } from "./whatIfApi";
import { WhyApi } from "./whyApi";

/** All that the page can ask of the worker: one object for each topic, over one session. */
export class Api {
  private readonly session = new Session();
  private readonly downloads = new DownloadSlot(this.session);
  readonly round = new RoundApi(this.session);
  readonly results = new ResultsApi(this.session);
  readonly outputs = new OutputsApi(this.session, this.downloads);
  readonly tables = new TablesApi(this.session, this.downloads);
  readonly whatIf = new WhatIfApi(this.session);
  readonly selection = new SelectionApi(this.session);
  readonly why = new WhyApi(this.session);
  readonly studies = new StudiesApi(this.session);
  readonly editions = new EditionsApi(this.session);
  readonly record = new RecordApi(this.session);
  readonly explore = new ExploreApi(this.session);
  readonly groups = new GroupsApi(this.session);
  readonly network = new NetworkApi(this.session, this.downloads);
  readonly trail = new TrailApi(this.session);
  readonly corrections = new CorrectionsApi(this.session, this.explore);
  readonly persistence = new PersistenceApi(this.session);
}
