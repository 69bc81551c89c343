import { html, nothing, type TemplateResult } from "lit";
import { Problem } from "../api/http";
import { setTitle } from "./page-element";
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

export interface FailedAction {
  problem: Problem;
  /** What did not happen, such as "The study was not cancelled". */
  outcome?: string;
  retry: () => void;
}

/** Carries out what a button does. The shell shows its failure, and keeps showing it if it has an `outcome`. */
export function attempt(action: () => Promise<unknown>, outcome?: string): void {
  dispatchEvent(new CustomEvent("action-begun", { detail: outcome ?? "" }));
  action().catch((error: unknown) => {
    const detail: FailedAction = { problem: Problem.of(error), outcome, retry: () => attempt(action, outcome) };
    dispatchEvent(new CustomEvent("action-failed", { detail }));
  });
}

export function noSuchPage(): TemplateResult {
  setTitle("No such page");
  return html`<div class="empty">
    <h1>There is no such page</h1>
    <p>Check the address, or see the <a href="/studies">studies</a> or the <a href="/models">models</a>.</p>
  </div>`;
}

declare global {
  interface WindowEventMap {
    "action-begun": CustomEvent<string>;
    "action-failed": CustomEvent<FailedAction>;
  }
}
