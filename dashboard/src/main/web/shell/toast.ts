import { html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";
import type { FailedAction } from "./notices";
import { PageElement } from "./page-element";

/** Tells of the last button that failed. News of an outage ends with the outage; news of what it undid does not. */
@customElement("failure-toast")
export class Toast extends PageElement {
  @state() private failed: FailedAction | undefined;

  constructor() {
    super();
    addEventListener("action-failed", (event) => (this.failed = event.detail));
    addEventListener("action-begun", ({ detail: outcome }) => {
      if (!this.failed?.outcome || this.failed.outcome === outcome) this.dismiss();
    });
    addEventListener("popstate", () => {
      if (!this.failed?.outcome) this.dismiss();
    });
    addEventListener("answered", () => {
      if (this.failed?.problem.passing && !this.failed.outcome) this.dismiss();
    });
  }

  readonly dismiss = (): void => {
    this.failed = undefined;
  };

  override render(): unknown {
    if (!this.failed) return nothing;
    const { problem, outcome, retry } = this.failed;

    const why = outcome && problem.passing ? "Spillover did not answer the request." : problem.message;
    return html`<div class="toast" role="alert">
      <p><strong>${outcome ?? problem.title}.</strong> ${why}</p>
      ${problem.passing ? html`<button @click=${retry}>Try again</button>` : nothing}
      <button @click=${this.dismiss}>Dismiss</button>
    </div>`;
  }
}
