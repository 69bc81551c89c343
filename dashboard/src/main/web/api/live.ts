import type { ReactiveController, ReactiveControllerHost } from "lit";
import { Problem, request } from "./http";
import { resultsRoute } from "./results";
import { isActive, type Progress, type Status, studyStatus } from "./studies";

const POLL_MILLIS = 1000;
/** A connection can die without a word. Each answer tells the whole state, so giving one up loses nothing. */
const SILENCE_MILLIS = 10_000;

/**
 * Follows a study until it ends, through any number of dropped connections. A browser has six connections to a server
 * for all its tabs, so every tab polls the status, and only the one that holds a lock also streams the events between.
 */
export class Live implements ReactiveController {
  status: Status | undefined;
  reconnecting = false;
  private streamed: Progress | undefined;
  private streaming = false;
  private following = new AbortController();

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly study: () => string,
  ) {
    host.addController(this);
  }

  get progress(): Progress | undefined {
    return this.streamed ?? this.status;
  }

  hostConnected(): void {
    this.refresh();
  }

  hostDisconnected(): void {
    this.following.abort();
  }

  /** Asks now, and follows on if the study has been resumed. */
  readonly refresh = (): void => {
    this.following.abort();
    this.following = new AbortController();
    this.streamed = undefined;
    void this.follow(this.following.signal);
  };

  private async follow(left: AbortSignal): Promise<void> {
    const answer = await studyStatus(this.study(), AbortSignal.any([left, AbortSignal.timeout(SILENCE_MILLIS)])).catch(
      (error: unknown) => Problem.of(error),
    );
    if (left.aborted) return;
    this.reconnecting = answer instanceof Problem && answer.status >= 500;
    if (!(answer instanceof Problem)) this.status = answer;
    const active = !(answer instanceof Problem) && isActive(answer);
    if (!this.streaming || !active) this.streamed = undefined;
    this.host.requestUpdate();
    if (active) void this.streamIfFree(left);
    if (active || this.reconnecting) setTimeout(() => void this.follow(left), POLL_MILLIS);
  }

  private async streamIfFree(left: AbortSignal): Promise<void> {
    if (this.streaming || !("locks" in navigator)) return;
    this.streaming = true;
    try {
      await navigator.locks.request("spillover-live", { ifAvailable: true }, (lock) => lock && this.stream(left));
    } catch {
      // The next poll says what became of the server, and opens another stream.
    }
    this.streaming = false;
  }

  private async stream(left: AbortSignal): Promise<void> {
    const headers = { Accept: "text/event-stream" };
    const response = await request(resultsRoute(this.study(), "live"), { headers, signal: left });
    if (!response.body) return;
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let unread = "";
    for (;;) {
      const silence = setTimeout(() => void reader.cancel(), SILENCE_MILLIS);
      const { value } = await reader.read().finally(() => clearTimeout(silence));
      if (value === undefined) return;
      const lines = (unread + value).split("\n");
      unread = lines.pop() ?? "";
      const latest = lines.findLast((line) => line.startsWith("data:"));
      if (latest && this.status && isActive(this.status)) {
        this.streamed = JSON.parse(latest.slice("data:".length)) as Progress;
        this.host.requestUpdate();
      }
    }
  }
}
