import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Problem } from "../api/http";
import { failure } from "../shell/notices";
import { counted } from "../text/words";

/** Checking waits until typing has paused for this long. */
const PAUSE_MILLIS = 250;

/** A fault or a warning, in the words of the page. */
export interface Remark {
  where: string;
  cause: string;
  /** Takes the reader there. */
  visit?: () => void;
}

export async function pause(signal: AbortSignal): Promise<void> {
  await new Promise((resume) => setTimeout(resume, PAUSE_MILLIS));
  signal.throwIfAborted();
}

interface Bar {
  problem: Problem | undefined;
  /** Whether the remarks are about an earlier text than the one on screen. */
  stale: boolean;
  faults: Remark[];
  warnings: Remark[];
  /** What the file amounts to, if it was accepted. */
  summary: unknown;
  action: TemplateResult;
}

/** The page keeps a focused control clear of the bar, however many lines that has or gains. */
const height = new ResizeObserver(([entry]) => {
  const [bar, focused] = [entry?.target, document.activeElement];
  if (!bar) return;
  document.documentElement.style.setProperty("--bar", `${bar.clientHeight}px`);
  if (focused?.matches("input, select, textarea") && !bar.contains(focused)) {
    const { top, bottom } = focused.getBoundingClientRect();
    if (top < innerHeight && bottom > bar.getBoundingClientRect().top) focused.scrollIntoView({ block: "nearest" });
  }
});

function measure(bar?: Element): void {
  if (bar) height.observe(bar);
  else height.disconnect();
}

/** The bar that stays at the foot of an editor: what the server makes of the file, and the button that sends it. */
export function checkBar({ problem, stale, faults, warnings, summary, action }: Bar): TemplateResult {
  const remarks = faults.length ? faults : warnings;
  const line = ({ where, cause, visit }: Remark): TemplateResult => {
    const text = html`${where ? html`<b>${where}:</b> ` : nothing}${cause}`;
    return html`<li>${visit ? html`<button type="button" class="link" @click=${visit}>${text}</button>` : text}</li>`;
  };
  return html`<div class="run-bar ${faults.length ? "refused" : ""}" ${ref(measure)}>
    <div role="status" aria-busy=${stale && !problem}>
      ${problem ? failure(problem) : faults.length ? html`<strong>${counted(faults.length, "thing")} to fix</strong>` : (summary ?? "Checking…")}
      ${
        remarks.length
          ? html`<ul tabindex="0" aria-label=${faults.length ? "Errors" : "Warnings"}>
              ${remarks.map(line)}
            </ul>`
          : nothing
      }
    </div>
    ${action}
  </div>`;
}

export function notKept(): TemplateResult {
  return html`<p class="notice" role="alert">
    These files are too large for the browser to keep. A reload would lose them.
  </p>`;
}
