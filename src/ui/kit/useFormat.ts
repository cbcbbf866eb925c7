import { createFormat, type Format } from "../../wording/format";
import { useLanguage } from "../state/preferences";
import { useDecimals } from "../state/round";

/** Formats are slow to make, and every cell of a table needs one. */
const formats = new Map<string, Format>();

function formatFor(language: string, decimals: number): Format {
  const key = `${language} ${decimals}`;
  const format = formats.get(key) ?? createFormat(language, decimals);
  formats.set(key, format);
  return format;
}

export function useFormat(): Format {
  const decimals = useDecimals();
  return formatFor(useLanguage(), decimals);
}
