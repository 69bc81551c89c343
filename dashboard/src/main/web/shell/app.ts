import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { forgetToken, hasToken, type Problem } from "../api/http";
import "../compose/new-study-page";
import "../models/model-page";
import "../models/models-page";
import "../results/study-page";
import "../studies/studies-page";
import { empty } from "./notices";
import { PageElement } from "./page-element";
import { followLink } from "./router";
import { returnFromSignIn } from "./sign-in";

/** The frame around every view, and the list of routes. */
@customElement("spillover-app")
export class App extends PageElement {
  @state() private address = new URL(location.href);
  @state() private signedOut = false;
  @state() private failed: Problem | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    returnFromSignIn();
    this.address = new URL(location.href);
    this.addEventListener("click", followLink);
    addEventListener("popstate", () => this.arrive(new URL(location.href)));
    addEventListener("signed-out", () => (this.signedOut = true));
    addEventListener("action-failed", (event) => (this.failed = event.detail));
  }

  private arrive(address: URL): void {
    const page = (url: URL): string => url.pathname.split("/", 3).join("/");
    if (page(address) !== page(this.address)) {
      scrollTo(0, 0);
      this.querySelector("main")?.focus({ preventScroll: true });
      this.failed = undefined;
    }
    this.address = address;
  }

  override render(): TemplateResult {
    const [section = "studies", name, view] = this.address.pathname.split("/").filter(Boolean).map(decodeURIComponent);
    const link = (to: string, label: string): TemplateResult =>
      html`<a href="/${to}" aria-current=${to === section ? "page" : "false"}>${label}</a>`;
    return html`
      <a class="skip" href="#main">Skip to content</a>
      <header class="masthead">
        <a class="brand" href="/"><img src="/favicon.svg" alt="" width="28" height="28" />Spillover</a>
        <nav aria-label="Main">
          ${link("studies", "Studies")} ${link("new", "New study")} ${link("models", "Models")}
        </nav>
        ${hasToken() ? html`<button @click=${() => this.signOut()}>Sign out</button>` : nothing}
      </header>
      <main id="main" tabindex="-1">
        ${
          this.signedOut
            ? html`<sign-in @signed-in=${() => (this.signedOut = false)}></sign-in>`
            : keyed(name, this.page(section, name, view))
        }
      </main>
      ${
        this.failed
          ? html`<div class="toast" role="alert">
              <p><strong>${this.failed.title}.</strong> ${this.failed.message}</p>
              <button @click=${() => (this.failed = undefined)}>Dismiss</button>
            </div>`
          : nothing
      }
    `;
  }

  private page(section: string, name?: string, view = ""): unknown {
    const settings = this.address.searchParams;
    switch (section) {
      case "studies":
        return name
          ? html`<study-page .study=${name} .view=${view} .settings=${settings}></study-page>`
          : html`<studies-page .settings=${settings}></studies-page>`;
      case "new":
        return keyed(this.address.search, html`<new-study-page .settings=${settings}></new-study-page>`);
      case "models":
        return name
          ? html`<model-page .name=${name} .view=${view} .settings=${settings}></model-page>`
          : html`<models-page></models-page>`;
      default:
        return empty("There is no such page", html`Check the address, or <a href="/studies">see all studies</a>.`);
    }
  }

  private signOut(): void {
    forgetToken();
    this.signedOut = true;
  }
}
