import type { ReactiveController, ReactiveControllerHost } from "lit";
import { Problem, request } from "./http";
import { resultsRoute } from "./results";
import { isActive, type Progress } from "./studies";

const RECONNECT_MILLIS = 1000;
/** A connection can die without a word. Each event tells the whole state, so opening another loses nothing. */
const SILENCE_MILLIS = 30_000;

/** Follows a study's server-sent events until it ends, through any number of dropped connections. */
export class Live implements ReactiveController {
  progress: Progress | undefined;
  reconnecting = false;
  private following = new AbortController();

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly study: () => string,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.following = new AbortController();
    void this.follow(this.following.signal);
  }

  hostDisconnected(): void {
    this.following.abort();
  }

  private async follow(left: AbortSignal): Promise<void> {
    while (!left.aborted) {
      const problem = await this.listen(left).catch((error: unknown) => Problem.of(error));
      if (problem?.status === 404 || (this.progress && !isActive(this.progress))) return;
      this.reconnecting = problem !== undefined;
      this.host.requestUpdate();
      await new Promise((resume) => setTimeout(resume, RECONNECT_MILLIS));
    }
  }

  private async listen(left: AbortSignal): Promise<undefined> {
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
      if (latest) {
        this.progress = JSON.parse(latest.slice("data:".length)) as Progress;
        this.reconnecting = false;
        this.host.requestUpdate();
      }
    }
  }
}
