import { lazy, Suspense, type ComponentType, type ReactElement } from "react";
import { Busy } from "./Placeholder";

/** A component whose library takes long to start, and so is left until it is first drawn. Its code is in the page. */
export function deferred<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  const Loaded = lazy(async () => ({ default: await load() }));
  return function Deferred(props: Props): ReactElement {
    return (
      <Suspense fallback={<Busy />}>
        <Loaded {...props} />
      </Suspense>
    );
  };
}
