export interface Choice<Id extends string> {
  readonly id: Id;
  readonly label: string;
  /** A line under the label, in lists that have space for one. */
  readonly description?: string;
  readonly disabled?: boolean;
}

export interface ChooserProps<Id extends string> {
  readonly label: string;
  readonly choices: readonly Choice<Id>[];
  readonly value: Id;
  readonly onChange: (id: Id) => void;
}
