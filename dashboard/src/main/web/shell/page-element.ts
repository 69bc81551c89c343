import { LitElement } from "lit";

/** Renders into the document, not a shadow root, so that one style sheet serves screen and print. */
export class PageElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

export function setTitle(title: string): void {
  document.title = `${title} · Spillover`;
}

/** The text of the field that raised an event. */
export function typed(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

export function ticked(event: Event): boolean {
  return (event.target as HTMLInputElement).checked;
}
