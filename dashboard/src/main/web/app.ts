import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import "./admin/admin-page";
import { forgetToken, hasToken } from "./api/http";
import "./compose/new-study-page";
import "./models/model-page";
import "./models/models-page";
import "./models/editing/new-model-page";
import "./results/study-page";
import { noSuchPage } from "./shell/notices";
import { PageElement } from "./shell/page-element";
import { followLink, segments } from "./shell/router";
import { returnFromSignIn } from "./shell/sign-in";
import { signedIn } from "./shell/signed-in";
import "./shell/toast";
import { Visit } from "./shell/visit";
import "./studies/studies-page";

/** The frame around every view, and the list of routes. */
@customElement("spillover-app")
export class App extends PageElement {
  @state() private address = new URL(location.href);
  @state() private signedOut = false;
  private readonly me = signedIn(this);

  override connectedCallback(): void {
    super.connectedCallback();
    returnFromSignIn();
    this.address = new URL(location.href);
    this.addEventListener("click", followLink);
    addEventListener("popstate", () => this.arrive(new URL(location.href)));
    addEventListener("signed-out", () => (this.signedOut = true));
  }

  private arrive(address: URL): void {
    const page = (url: URL): string => url.pathname.split("/", 3).join("/");
    if (page(address) !== page(this.address) || address.pathname.startsWith("/new")) {
      scrollTo(0, 0);
      this.querySelector("main")?.focus({ preventScroll: true });
    }
    this.address = address;
  }

  override render(): TemplateResult {
    const parts = segments(this.address.pathname);
    const [section = "studies", name] = parts;
    const me = this.signedOut ? undefined : this.me.value;
    const current = section === "new" && name ? "models" : section;
    const link = (to: string, label: string): TemplateResult =>
      html`<a href="/${to}" aria-current=${to === current ? "page" : "false"}>${label}</a>`;
    return html`
      <a class="skip" href="#main" @click=${this.skip}>Skip to content</a>
      <header class="masthead">
        <a class="brand" href="/"><img src="/favicon.svg" alt="" width="28" height="28" />Spillover</a>
        <nav aria-label="Main">
          ${link("studies", "Studies")} ${me?.role === "viewer" ? nothing : link("new", "New study")}
          ${link("models", "Models")} ${me?.role === "admin" ? link("admin", "Admin") : nothing}
        </nav>
        ${me && !me.name.startsWith("(") ? html`<span class="me">${me.name}, ${me.role}</span>` : nothing}
        ${hasToken() ? html`<button @click=${() => this.signOut()}>Sign out</button>` : nothing}
      </header>
      <main id="main" tabindex="-1">
        ${this.signedOut ? html`<sign-in @signed-in=${this.signIn}></sign-in>` : keyed(name, this.page(parts))}
        <failure-toast></failure-toast>
      </main>
    `;
  }

  private page([section = "studies", name, view = "", ...beyond]: string[]): unknown {
    const settings = this.address.searchParams;
    if (beyond.length) return noSuchPage();
    if (section === "studies")
      return name
        ? html`<study-page .study=${name} .view=${view} .settings=${settings}></study-page>`
        : html`<studies-page .settings=${settings}></studies-page>`;
    if (section === "models")
      return name
        ? html`<model-page .name=${name} .view=${view} .settings=${settings}></model-page>`
        : html`<models-page></models-page>`;
    if (section === "admin" && !view) return html`<admin-page .view=${name ?? ""} .settings=${settings}></admin-page>`;
    // Each entry of the browser's history has a draft of its own.
    if (section === "new" && !name)
      return keyed(Visit.currentId(), html`<new-study-page .settings=${settings}></new-study-page>`);
    if (section === "new" && name === "model" && !view)
      return keyed(Visit.currentId(), html`<new-model-page .settings=${settings}></new-model-page>`);
    return noSuchPage();
  }

  /** Following the link would make an entry in the history, and so leave the draft behind. */
  private readonly skip = (event: Event): void => {
    event.preventDefault();
    this.querySelector("main")?.focus();
  };

  private readonly signIn = (): void => {
    this.signedOut = false;
    this.me.refresh();
  };

  private signOut(): void {
    forgetToken();
    this.signedOut = true;
  }
}
