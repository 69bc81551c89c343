import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { access } from "../api/http";
import {
  type AuditEntry,
  createToken,
  listTokens,
  readAudit,
  revokeToken,
  type Role,
  ROLES,
  type Token,
} from "../api/people";
import { confirmed } from "../shell/confirm";
import { answered, attempt, noSuchPage } from "../shell/notices";
import { PageElement, setTitle } from "../shell/page-element";
import { Remote } from "../shell/remote";
import { path, withSettings } from "../shell/router";
import { card, columnsTable, tabs } from "../shell/widgets";
import { moment, titled } from "../text/words";

const RIGHTS =
  "A viewer reads. An analyst also adds studies and models, and changes their own studies. An admin does everything.";

/** Who may use this server, and what they have done. */
@customElement("admin-page")
export class AdminPage extends PageElement {
  @property({ attribute: false }) view = "";
  @property({ attribute: false }) settings = new URLSearchParams();
  @state() private created: (Token & { token: string }) | undefined;

  private readonly access = new Remote(this, () => ({ key: "access", ask: access }));
  private readonly tokens = new Remote(this, () => (this.view ? undefined : { key: "tokens", ask: listTokens }));
  private readonly audit = new Remote(this, () => {
    const after = this.settings.get("after") ?? undefined;
    return this.view === "audit" ? { key: after ?? "", ask: (signal) => readAudit(after, signal) } : undefined;
  });

  override render(): TemplateResult {
    if (this.view && this.view !== "audit") return noSuchPage();
    setTitle(this.view ? "Audit" : "Tokens");
    const links = [
      { label: "Tokens", href: "/admin", current: !this.view },
      { label: "Audit", href: "/admin/audit", current: !!this.view },
    ];
    return html`<header class="page-heading"><h1>Admin</h1></header>
      ${tabs("Admin", links)}
      ${this.view ? answered(this.audit, "the audit", (page) => this.auditView(page)) : answered(this.tokens, "the tokens", (tokens) => this.tokensView(tokens))}`;
  }

  private tokensView(tokens: Token[]): TemplateResult {
    const table = columnsTable("List of tokens", tokens, [
      { head: "Name", cell: ({ name }) => name },
      { head: "Role", cell: ({ role }) => titled(role) },
      { head: "Made", cell: (token) => html`${moment(token.created_at)}<small>by ${token.created_by}</small>` },
      {
        head: "Action",
        cell: (token) =>
          html`<button
            class="quiet"
            aria-label="Revoke the token of ${token.name}"
            @click=${() => void this.revoke(token)}
          >
            Revoke
          </button>`,
      },
    ]);
    return html`${this.access.value?.mode === "none" ? html`<p class="notice">This server asks for no login, so everybody who reaches it is an admin. Tokens count once it does.</p>` : nothing}
      <div class="panels">
        ${card("New token", RIGHTS, this.tokenForm())}
        ${card("Tokens", "", tokens.length ? table : html`<p class="note">There are none yet.</p>`)}
      </div>`;
  }

  private tokenForm(): TemplateResult {
    return html`<form class="fields" @submit=${this.create}>
        <label class="field"><span>For whom</span><input name="name" autocomplete="off" required /></label>
        <label class="field"
          ><span>Role</span
          ><select name="role">
            ${ROLES.map((role) => html`<option value=${role}>${titled(role)}</option>`)}
          </select></label
        >
        <button class="primary">Make the token</button>
      </form>
      <div role="status">
        ${
          this.created
            ? html`<p class="notice secret">
                <span>The token of <b>${this.created.name}</b>. Copy it now: it is not shown again.</span
                ><code>${this.created.token}</code>
              </p>`
            : nothing
        }
      </div>`;
  }

  private readonly create = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const fields = new FormData(form);
    attempt(async () => {
      this.created = await createToken({
        name: (fields.get("name") as string).trim(),
        role: fields.get("role") as Role,
      });
      form.reset();
      this.tokens.refresh();
    }, "The token was not made");
  };

  private async revoke({ id, name }: Token): Promise<void> {
    if (
      !(await confirmed(
        `Revoke the token of ${name}?`,
        "It stops working. Their studies stay.",
        "Revoke it",
        "Keep it",
      ))
    )
      return;
    attempt(async () => {
      await revokeToken(id);
      if (this.created?.id === id) this.created = undefined;
      this.tokens.refresh();
    }, `The token of ${name} was not revoked`);
  }

  private auditView({ entries, more }: { entries: AuditEntry[]; more: boolean }): TemplateResult {
    const table = columnsTable("Entries of the audit", entries, [
      { head: "When", cell: ({ at }) => html`<time datetime=${at}>${moment(at)}</time>` },
      { head: "Who", cell: ({ who }) => who },
      { head: "Did", cell: ({ action }) => titled(action.replaceAll("-", " ")) },
      {
        head: "To",
        cell: ({ study, subject }) =>
          study ? html`<a href=${path("studies", study)}>Study ${study.slice(0, 8)}</a>` : subject,
      },
    ]);
    return html`${card("Audit", "Every change, newest first.", entries.length ? table : html`<p class="note">Nothing has been done yet.</p>`)}
      <nav class="pager" aria-label="Pages">
        ${this.settings.has("after") ? html`<a class="button" href="/admin/audit">Newest</a>` : nothing}
        ${more ? html`<a class="button" href=${withSettings("/admin/audit", { after: String(entries.at(-1)?.id) })}>Older</a>` : nothing}
      </nav>`;
  }
}
