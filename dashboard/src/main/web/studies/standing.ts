import { html, nothing } from "lit";
import type { Live } from "../api/live";
import { isActive } from "../api/studies";
import { count, counted } from "../text/words";
import { cancel, resume } from "./actions";
import { holdUp, pace, progressBar, searching } from "./progress";

/**
 * Says why a study's results are not whole, if they are not, and offers to stop it or to carry on. `stored` is the
 * results' own count of runs, which can pass the queue's after a cancel.
 */
export function standing({ status, progress, reconnecting, refresh }: Live, stored?: number): unknown {
  if (!status || !progress || progress.state === "done") return nothing;
  const reason = status.reason
    ? html`<p class="reason">${counted(progress.failed, "run")} failed. ${status.reason}</p>`
    : nothing;
  const share = `${count(stored ?? progress.done)} of ${counted(progress.runs, "run")}`;
  if (progress.state === "failed")
    return html`<div class="notice error" role="status">
      <div>
        <p><strong>This study failed.</strong> The results hold ${share}. Copy it to mend it.</p>
        ${reason}
      </div>
    </div>`;
  if (!isActive(progress))
    return html`<div class="notice" role="status">
      <div>
        <p><strong>This study was cancelled.</strong> The results hold ${share}.</p>
        ${reason}
      </div>
      <button @click=${() => resume(status, refresh)}>Resume</button>
    </div>`;
  const trouble = reconnecting ? "Connection lost. Reconnecting…" : holdUp(status);
  return html`<div class="card underway">
    <div>
      ${progressBar(progress)}
      <p>
        <span>${share}. Results are partial, and fill in as runs finish. ${searching(status)}</span>
        <span>${trouble ? nothing : pace(status)}</span>
      </p>
      <div role="status">${trouble ? html`<p class="hold-up">${trouble}</p>` : nothing}</div>
      ${reason}
    </div>
    <button @click=${() => void cancel(status, refresh)}>Cancel</button>
  </div>`;
}
