import { Bridge, type RemoteApi } from "./bridge";

const IDLE_MS = 3000;

/**
 * A further worker for work that cannot be interrupted and must not block the tables. It exists only while it is
 * needed, and if it crashes, only the current request fails.
 */
export class SideWorker {
  private readonly bridge = new Bridge((message) => (this.crash = new Error(message)));
  private crash: Error | null = null;
  private prepared: Promise<void> | null = null;
  private questions = 0;
  private idleTimer = 0;

  /** `prepare` runs each time that the worker is started. */
  constructor(private readonly prepare: (api: RemoteApi) => Promise<void> = () => Promise.resolve()) {}

  readonly ask = async <T>(question: (api: RemoteApi) => Promise<T>): Promise<T> => {
    clearTimeout(this.idleTimer);
    this.questions++;
    this.crash = null;
    try {
      await (this.prepared ??= this.bridge.ask(this.prepare));
      return await this.bridge.ask(question);
    } catch (error) {
      this.prepared = null;
      throw this.reasonFor(error);
    } finally {
      if (--this.questions === 0) this.idleTimer = window.setTimeout(() => this.stop(), IDLE_MS);
    }
  };

  /** It stays, though idle, until it is asked again or stopped. */
  hold(): void {
    clearTimeout(this.idleTimer);
  }

  handTo(successor: Bridge): void {
    this.prepared = null;
    successor.takeOver(this.bridge);
  }

  stop(): void {
    this.prepared = null;
    this.bridge.stop();
  }

  private reasonFor(error: unknown): unknown {
    return this.crash ?? error;
  }
}
