import { cycles } from "./explore/cycles";
import { lesson } from "./explore/lesson";
import { network } from "./explore/network";
import { overview } from "./explore/overview";

export const explore = { ...overview, ...network, ...cycles, ...lesson } as const;
