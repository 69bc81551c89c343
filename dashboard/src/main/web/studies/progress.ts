import { html, type TemplateResult } from "lit";
import { isActive, type Progress, type Status } from "../api/studies";
import { badge } from "../shell/widgets";
import { count, counted, duration, titled } from "../text/words";

const TONES = { queued: "plain", running: "busy", done: "good", failed: "bad", cancelled: "warn" } as const;

export function stateBadge({ state }: Progress): TemplateResult {
  return badge(titled(state), TONES[state]);
}

export function progressBar({ state, done, runs }: Progress): TemplateResult {
  return html`<progress class=${state} max=${runs} value=${done} aria-label="Runs done"></progress>`;
}

/** "420 runs a second, about 2 min left". Empty unless the study is moving. */
export function pace(status: Status): string {
  const { state, runs_per_second: rate, seconds_left: seconds } = status;
  if (state !== "running" || holdUp(status) || !rate || seconds === null) return "";
  return `${count(rate >= 10 ? Math.round(rate) : rate)} runs a second, about ${duration(seconds)} left`;
}

/** Why a study that should be moving is not. */
export function holdUp(status: Status): string {
  if (!isActive(status)) return "";
  return (
    status.waiting ??
    (status.stalled ? "Stalled: no run has finished for a while. Check that a worker is running." : "")
  );
}

/** A threshold or a calibration works through trials while its runs stand still. */
export function searching(status: Status): string {
  const { searches, searches_done: done, trials_done: trials } = status;
  if (!isActive(status) || !(done < searches && trials > 0)) return "";
  return `${count(done)} of ${counted(searches, "search", "searches")} done, after ${counted(trials, "trial")}.`;
}
