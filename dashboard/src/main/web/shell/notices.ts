import { html, nothing, type TemplateResult } from "lit";
import { Problem } from "../api/http";
import type { Remote } from "./remote";

export function loading(what: string): TemplateResult {
  return html`<p class="loading" role="status">Loading ${what}…</p>`;
}

export function empty(heading: string, advice: TemplateResult | string): TemplateResult {
  return html`<div class="empty">
    <h2>${heading}</h2>
    <p>${advice}</p>
  </div>`;
}

export function failure(problem: Problem, retry?: () => void): TemplateResult {
  return html`<div class="notice error" role="alert">
    <p><strong>${problem.title}.</strong> ${problem.message}</p>
    ${problem.status === 404 ? html`<a href="/studies">See all studies</a>` : nothing}
    ${retry && problem.status >= 500 ? html`<button @click=${retry}>Try again</button>` : nothing}
  </div>`;
}

/** An answer, or what stands in its place. An outage is shown above the last answer, not instead of it. */
export function answered<T>(remote: Remote<T>, what: string, show: (value: T) => unknown): TemplateResult {
  const { value, problem } = remote;
  return html`${problem ? failure(problem, remote.refresh) : nothing}
  ${value !== undefined ? show(value) : problem ? nothing : loading(what)}`;
}

/** Carries out what a button does. The shell shows its failure, if any. */
export function attempt(action: () => Promise<unknown>): void {
  action().catch((error: unknown) => dispatchEvent(new CustomEvent("action-failed", { detail: Problem.of(error) })));
}

declare global {
  interface WindowEventMap {
    "action-failed": CustomEvent<Problem>;
  }
}
