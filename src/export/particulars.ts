/** What the user writes at the head of the documents. Any of it may be blank, to be filled in by hand. */
export interface Particulars {
  readonly title: string;
  /** The round's number or name. */
  readonly round: string;
  /** `YYYY-MM-DD`. */
  readonly date: string;
  readonly place: string;
}

export const NO_PARTICULARS: Particulars = { title: "", round: "", date: "", place: "" };

/** Whether text is a valid date, written as `YYYY-MM-DD`. */
export function isDate(text: string): boolean {
  const time = Date.parse(text);
  return !Number.isNaN(time) && new Date(time).toISOString().slice(0, 10) === text;
}
