import { useEffect } from "react";
import { latestSources } from "../state/files";
import { translator } from "../state/preferences";
import { addFiles } from "./incomingFiles";

/** Takes cells copied from a spreadsheet as one more file. */
export function addPastedCells(text: string): void {
  const { files } = latestSources();
  const nameOf = (number: number): string => translator.t("paste.fileName", { ns: "review", number });
  let number = 1;
  while (files.some(({ name }) => name === nameOf(number))) number++;
  void addFiles([new File([text], nameOf(number))]);
}

/** Lets cells or files be pasted anywhere on the page but into a field. */
export function usePasting(): void {
  useEffect(() => {
    function paste({ target, clipboardData }: ClipboardEvent): void {
      if (!clipboardData || target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement)
        return;
      // A spreadsheet puts a picture of the cells on the clipboard too, so text comes first.
      const text = clipboardData.getData("text/plain");
      if (/\t|[,;|].*[\r\n]+./.test(text.slice(0, 10_000))) addPastedCells(text);
      else void addFiles([...clipboardData.files]);
    }
    document.addEventListener("paste", paste);
    return () => document.removeEventListener("paste", paste);
  }, []);
}
