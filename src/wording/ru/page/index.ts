import { results } from "./results";
import { settings } from "./settings";
import { shell } from "./shell";
import { tables } from "./tables";

export const page = { ...shell, ...settings, ...results, ...tables } as const;
