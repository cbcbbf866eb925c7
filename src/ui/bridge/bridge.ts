import { wrap } from "comlink";
import type { Api } from "../../worker/api";
import InlineWorker from "../../worker/main?worker&inline";
import { markBusy } from "./busyMark";

type Remote<Method> = Method extends (...values: infer Values) => infer Result
  ? (...values: Values) => Promise<Awaited<Result>>
  : never;

export type RemoteApi = {
  readonly [Topic in keyof Api]: { readonly [Name in keyof Api[Topic]]: Remote<Api[Topic][Name]> };
};

/** The worker was stopped before it answered. The caller that stopped it has told the user. */
export class Interrupted extends Error {}

interface Running {
  readonly worker: Worker;
  readonly api: RemoteApi;
}

/** Owns one worker, started on first use. */
export class Bridge {
  private running: Running | null = null;
  private readonly waiting = new Set<(reason: Interrupted) => void>();

  constructor(private readonly onCrash: (message: string) => void) {}

  /** Comlink alone would wait for ever on a worker that has died. */
  ask<T>(question: (api: RemoteApi) => Promise<T>): Promise<T> {
    const asked = new Promise<T>((resolve, reject) => {
      const answer = question(this.start());
      this.waiting.add(reject);
      void answer.then(resolve, reject).finally(() => this.waiting.delete(reject));
    });
    return markBusy(asked);
  }

  /** A busy worker reads no messages, so the only way to stop it is to end it, and its data with it. */
  stop(): void {
    this.running?.worker.terminate();
    this.running = null;
    for (const reject of this.waiting) reject(new Interrupted());
    this.waiting.clear();
  }

  start(): RemoteApi {
    if (this.running) return this.running.api;
    const worker = new InlineWorker();
    return this.own({ worker, api: wrap(worker) as unknown as RemoteApi });
  }

  /** Goes on with the other's worker, which must be idle, in place of its own. */
  takeOver(other: Bridge): void {
    this.stop();
    if (other.running) this.own(other.running);
    other.running = null;
  }

  private own(running: Running): RemoteApi {
    const crash = (event: Event): void => {
      if (this.running !== running) return;
      this.stop();
      this.onCrash(event instanceof ErrorEvent ? event.message : event.type);
    };
    running.worker.addEventListener("error", crash);
    running.worker.addEventListener("messageerror", crash);
    this.running = running;
    return running.api;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
