import type { ReactiveController, ReactiveControllerHost } from "lit";
import { Problem } from "../api/http";

const RETRY_MILLIS = 2000;

export interface Question<T> {
  /** Asked again when this changes; an answer still on its way is dropped. */
  key: string;
  /** Asked again when this changes, but after the answer on its way, so that a busy study cannot starve a view. */
  revision?: number;
  ask: (signal: AbortSignal) => Promise<T>;
}

/** The latest answer to a question put to the server. It keeps the old answer meanwhile, and outlasts outages. */
export class Remote<T> implements ReactiveController {
  value: T | undefined;
  problem: Problem | undefined;
  /** Whether `value` answers an earlier question than the current one. */
  stale = false;

  private asked: Question<T> | undefined;
  private request: AbortController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly question: () => Question<T> | undefined,
    private readonly refreshMillis?: number,
  ) {
    host.addController(this);
  }

  hostUpdate(): void {
    const question = this.question();
    if (!question) return;
    if (question.key !== this.asked?.key) {
      this.stale = true;
      this.problem = undefined;
      void this.load(question);
    } else if (question.revision !== this.asked.revision && !this.request) {
      void this.load(question);
    }
  }

  hostDisconnected(): void {
    this.stop();
    this.asked = undefined;
  }

  readonly refresh = (): void => {
    if (this.asked) void this.load(this.asked);
  };

  private stop(): void {
    this.request?.abort();
    clearTimeout(this.timer);
  }

  private async load(question: Question<T>): Promise<void> {
    this.stop();
    const request = (this.request = new AbortController());
    this.asked = question;
    try {
      const value = await question.ask(request.signal);
      if (request.signal.aborted) return;
      this.value = value;
      this.problem = undefined;
      this.stale = false;
    } catch (error) {
      if (request.signal.aborted) return;
      this.problem = Problem.of(error);
      if (this.stale || !this.problem.passing) this.value = undefined;
    }
    this.request = undefined;
    const wait = this.problem ? this.problem.passing && RETRY_MILLIS : this.refreshMillis;
    if (wait) this.timer = setTimeout(this.refresh, wait);
    this.host.requestUpdate();
  }
}
