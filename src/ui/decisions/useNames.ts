import { useAnswer } from "../bridge/useAnswer";

/** A study finds enterprises by number. Their names, or their labels, come from the main worker. */
export function useNames(enterprises: readonly number[]): (enterprise: number) => string {
  const { value = [] } = useAnswer((api) => api.studies.named(enterprises), [enterprises]);
  return (wanted) => value.find(({ enterprise }) => enterprise === wanted)?.name ?? "…";
}
