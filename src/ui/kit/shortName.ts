/** Cuts a name to `longest` characters. A legal form before a quoted name goes first, since many enterprises share it. */
export function shortName(name: string, longest: number): string {
  if (name.length <= longest) return name;
  const quote = name.search(/[«"“]/);
  const rest = quote > 0 ? `…${name.slice(quote)}` : name;
  return rest.length > longest ? `${rest.slice(0, longest - 1).trimEnd()}…` : rest;
}
