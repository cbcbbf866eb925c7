import { cycles } from "./explore/cycles";
import { lesson } from "./explore/lesson";
import { overview } from "./explore/overview";

export const explore = {
  ...overview,
  ...cycles,
  ...lesson,
  bank: "Bank",
  picker: { looking: "Looking…", none: "No enterprise matches", clear: "Clear the chosen enterprise" },
} as const;
