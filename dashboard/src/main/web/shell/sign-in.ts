import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { access, forgetToken, keepToken, Problem } from "../api/http";
import { whoAmI } from "../api/people";
import { answered } from "./notices";
import { PageElement } from "./page-element";
import { Remote } from "./remote";

const RETURN_TO = "spillover-return-to";

/** The provider sends everybody back to the front page; this restores the link that they followed. */
export function returnFromSignIn(): void {
  const address = sessionStorage.getItem(RETURN_TO);
  sessionStorage.removeItem(RETURN_TO);
  if (address) history.replaceState(null, "", address);
}

@customElement("sign-in")
export class SignIn extends PageElement {
  @state() private refusal = "";
  private readonly access = new Remote(this, () => ({ key: "access", ask: access }));

  override render(): TemplateResult {
    return html`<section class="card sign-in">
      <h1>Sign in</h1>
      ${answered(this.access, "the way to sign in", ({ sign_in }) => (sign_in ? this.byProvider(sign_in) : this.byToken()))}
    </section>`;
  }

  private byProvider(address: string): TemplateResult {
    const remember = (): void => sessionStorage.setItem(RETURN_TO, location.href);
    return html`<p>This server uses your organisation's login.</p>
      <a class="button primary" href=${address} @click=${remember}>Continue to sign in</a>`;
  }

  private byToken(): TemplateResult {
    return html`<form @submit=${(event: SubmitEvent) => void this.tryToken(event)}>
      <p>Enter the API token from whoever runs this server. It is kept until you close this tab.</p>
      <label class="field">
        <span>API token</span>
        <input name="token" type="password" autocomplete="current-password" pattern="[ -~]+" required />
      </label>
      ${this.refusal ? html`<p class="field-error" role="alert">${this.refusal}</p>` : nothing}
      <button class="primary">Sign in</button>
    </form>`;
  }

  private async tryToken(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    keepToken((new FormData(event.target as HTMLFormElement).get("token") as string).trim());
    try {
      await whoAmI();
      this.dispatchEvent(new Event("signed-in"));
    } catch (error) {
      forgetToken();
      const problem = Problem.of(error);
      this.refusal =
        problem.status === 401 ? "The server refused that token. Check it and try again." : problem.message;
    }
  }
}
