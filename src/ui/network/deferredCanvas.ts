import { deferred } from "../kit/deferred";

export const NetworkCanvas = deferred(async () => (await import("./NetworkCanvas")).NetworkCanvas);
