import type { InputFile } from "../../project/project";
import { openRatesDialog } from "../currencies/ratesDialog";
import { allWritten, openAsNewRound, wouldLoseWork } from "../persistence/autosave";
import { today } from "../../wording/dates";
import { offerBeside } from "../review/incomingFiles";
import { ask } from "../state/driver";
import { usePreferences } from "../state/preferences";
import { useRecord } from "../state/record";
import { presentWork } from "../state/work";

export interface NextRoundChoices {
  readonly lender?: string;
  readonly cutOff: string;
  readonly files: readonly InputFile[];
  /** The user has saved the round as a file, so it need not be safe in the browser. */
  readonly isFiled: boolean;
}

/**
 * The closed round is saved before the next is opened, and can start it again at any time. Returns false, and stays
 * with the closed round, if that could not be saved.
 */
export async function closeAndStartNext({
  lender,
  cutOff,
  files,
  isFiled,
}: NextRoundChoices): Promise<boolean> {
  const work = presentWork();
  const date = work.record.closed || today();
  const next = await ask((api) =>
    api.record.nextRound(work, { date, lender }, usePreferences.getState().language),
  );
  useRecord.setState({ closed: date });
  // The change reaches the saver in a microtask.
  await Promise.resolve();
  await allWritten();
  if (wouldLoseWork() && !isFiled) return false;

  const { settings } = next.project;
  // The page asks for the new rates in its own dialog, and needs no doubt to stop the round.
  const { files: carried, answers } = next.project.sources;
  const asksRates = answers.exchangedBefore !== undefined;
  const sources = { files: carried, answers: { ...answers, ...(asksRates && { exchangedBefore: [] }) } };
  const dates = { cutOff, maxAge: cutOff && settings.maxAge };
  openAsNewRound({ ...next, project: { ...next.project, sources, settings: { ...settings, ...dates } } });
  if (files.length > 0) offerBeside(sources, files);
  if (asksRates) openRatesDialog();
  return true;
}
