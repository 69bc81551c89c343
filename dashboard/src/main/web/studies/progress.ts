import { html, type TemplateResult } from "lit";
import type { Progress, Status } from "../api/studies";
import { badge } from "../shell/widgets";
import { count, duration, titled } from "../text/words";

const TONES = { queued: "plain", running: "busy", done: "good", failed: "bad", cancelled: "warn" } as const;

export function stateBadge({ state }: Progress): TemplateResult {
  return badge(titled(state), TONES[state]);
}

export function progressBar({ state, done, runs }: Progress): TemplateResult {
  return html`<progress class=${state} max=${runs} value=${done} aria-label="Runs done"></progress>`;
}

export function speed({ state, runs_per_second: rate }: Status): string {
  return state === "running" && rate ? count(rate >= 10 ? Math.round(rate) : rate) : "";
}

export function timeLeft({ state, seconds_left: seconds }: Status): string {
  return state === "running" && seconds !== null ? duration(seconds) : "";
}

/** "420 runs a second, about 2 min left". */
export function pace(status: Status): string {
  return speed(status) && timeLeft(status) && `${speed(status)} runs a second, about ${timeLeft(status)} left`;
}
