import { cycles } from "./explore/cycles";
import { network } from "./explore/network";
import { overview } from "./explore/overview";

export const explore = { ...overview, ...network, ...cycles } as const;
