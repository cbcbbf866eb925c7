import { Search, X } from "lucide-react";
import type { ReactElement } from "react";
import { Button, Input, SearchField as AriaSearchField } from "react-aria-components";
import field from "./field.module.css";

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
}

export function SearchField({ label, value, onChange }: Props): ReactElement {
  return (
    <AriaSearchField aria-label={label} value={value} onChange={onChange} className={field.box}>
      <Search aria-hidden />
      <Input placeholder={label} />
      {value && (
        <Button className={field.clear}>
          <X aria-hidden />
        </Button>
      )}
    </AriaSearchField>
  );
}
