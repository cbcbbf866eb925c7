import type { ReactElement } from "react";
import { FileTrigger } from "react-aria-components";
import { addFiles } from "../review/incomingFiles";

/** Makes the button inside it add files, or choose one in place of the loaded file `replaces`. */
export function FilePicker({
  replaces,
  children,
}: {
  replaces?: string;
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
