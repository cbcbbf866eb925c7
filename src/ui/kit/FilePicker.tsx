import type { ReactElement } from "react";
import { FileTrigger } from "react-aria-components";
import type { TableReport } from "../../import/reading";
import { addFiles } from "../review/incomingFiles";

/** Makes the button inside it add files, or choose one in place of the loaded table `replaces`. */
export function FilePicker({
  replaces,
  children,
}: {
  replaces?: TableReport;
  children: ReactElement;
}): ReactElement {
  return (
    <FileTrigger
      allowsMultiple={replaces === undefined}
      onSelect={(files) => void addFiles([...(files ?? [])], replaces)}
    >
      {children}
    </FileTrigger>
  );
}
