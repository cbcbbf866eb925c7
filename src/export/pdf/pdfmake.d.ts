/** The published types cover only the library's main entry. */
declare module "pdfmake/src/Printer" {
  import type { Font } from "fontkit/core";
  import type { TDocumentDefinitions } from "pdfmake/interfaces";

  export default class Printer {
    constructor(
      fonts: Record<string, Record<"normal" | "bold", Font>>,
      virtualFiles: null,
      urlResolver: { resolve(): void; resolved(): Promise<void> },
      mayReadFile: (path: string) => boolean,
    );
    createPdfKitDocument(
      definition: TDocumentDefinitions,
    ): Promise<AsyncIterable<Uint8Array> & { end(): void }>;
  }
}
