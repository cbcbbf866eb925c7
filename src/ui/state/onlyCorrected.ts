import type { Sources } from "../../project/project";

/** Whether all that has changed is the corrections. The user then keeps their place in the tables. */
export function isOnlyCorrected(now: Sources, before: Sources): boolean {
  const rest = ({ answers }: Sources): string => JSON.stringify({ ...answers, corrections: undefined });
  return now.files === before.files && rest(now) === rest(before);
}

/** Enterprises that only corrections name are numbered last, in the order of those. */
export function keepsEnterpriseNumbers(now: Sources, before: Sources): boolean {
  const [named, namedBefore] = [now, before].map(({ answers: { corrections = [] } }) =>
    corrections.map(({ after }) => JSON.stringify([after.debtor, after.creditor])),
  );
  return isOnlyCorrected(now, before) && namedBefore.every((pair, index) => pair === named[index]);
}
