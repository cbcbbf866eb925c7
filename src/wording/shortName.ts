/** A Russian legal form in full, such as «Муниципальное унитарное предприятие». Many enterprises share it. */
const LEGAL_FORM =
  /^[\p{L} ]*?(?:общество(?: с ограниченной ответственностью)?|предприятие|учреждение|кооператив) +/iu;

/** Cuts a name to `longest` characters, and drops its legal form first. */
export function shortName(name: string, longest: number): string {
  if (name.length <= longest) return name;
  const rest = name.replace(LEGAL_FORM, "…");
  return rest.length > longest ? `${rest.slice(0, longest - 1).trimEnd()}…` : rest;
}
