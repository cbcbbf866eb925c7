import type { ForeignFormat } from "../problems";

type Container = "zip" | "xls" | ForeignFormat;

const SIGNATURES: [start: string, container: Container][] = [
  ["PK\x03\x04", "zip"],
  ["PK\x05\x06", "zip"],
  // Also the wrapping of any workbook that has a password.
  ["\xd0\xcf\x11\xe0", "xls"],
  ["%PDF-", "pdf"],
  ["\x1f\x8b", "archive"],
  ["Rar!\x1a", "archive"],
  ["7z\xbc\xaf", "archive"],
];

/** What a file's first bytes say that it is. Its name is never asked: exports often bear the wrong extension. */
export function containerOf(start: Uint8Array): Container | null {
  const text = String.fromCharCode(...start.subarray(0, 8));
  return SIGNATURES.find(([signature]) => text.startsWith(signature))?.[1] ?? null;
}

/** Whether text starts as a web page, a piece of one, or an XML workbook does. */
export function isMarkup(text: string): boolean {
  return (
    /^\s*<(\?xml|!doctype|!--|(html|head|meta|link|title|style|body|div|center|table|h\d|(\w+:)?workbook)[\s>])/i.test(
      text,
    ) || /^\s*<(p|b|br|font|span)\b[^]*<table[\s>]/i.test(text)
  );
}

/** Tells decoded text that is no table at all. */
export function foreignText(text: string): ForeignFormat | null {
  const start = text.slice(0, 4096);
  const controls = start.match(/[^\P{Cc}\t\n\r\f\x80-\x9f]/gu)?.length ?? 0;
  if (controls > 2 + start.length / 50) return "binary";
  return /^\s*(<\?xml|<!doctype|<html|<table|{\\rtf|\[?\s*{\s*")/i.test(start) ? "markup" : null;
}
