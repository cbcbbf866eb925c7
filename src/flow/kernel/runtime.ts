// Stands in for AssemblyScript's runtime and its collector: see build/webAssembly.ts.
import { allocate } from "./memory";

/** What `new` calls. */
export function allocateObject(bytes: usize): usize {
  return allocate(bytes);
}
