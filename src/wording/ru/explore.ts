import { cycles } from "./explore/cycles";
import { lesson } from "./explore/lesson";
import { overview } from "./explore/overview";

export const explore = {
  ...overview,
  ...cycles,
  ...lesson,
  bank: "Банк",
  picker: { looking: "Поиск…", none: "Таких предприятий нет", clear: "Снять выбор предприятия" },
} as const;
