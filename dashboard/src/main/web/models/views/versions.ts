import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { modelFiles, type Version } from "../../api/models";
import { answered } from "../../shell/notices";
import { PageElement } from "../../shell/page-element";
import { Remote } from "../../shell/remote";
import { adjust, path, withSettings } from "../../shell/router";
import { badge, card, columnsTable, picker } from "../../shell/widgets";
import { moment } from "../../text/words";
import { type ChangedFile, type ChangedLine, changes } from "./changes";

const SIGNS = { same: "", removed: "−", added: "+" };

/** The versions of a name, and what changed between any two. */
@customElement("model-versions")
export class ModelVersions extends PageElement {
  /** Newest first. */
  @property({ attribute: false }) versions: Version[] = [];
  @property({ attribute: false }) settings = new URLSearchParams();

  private chosen(end: "from" | "to"): Version | undefined {
    return (
      this.versions.find(({ number }) => String(number) === this.settings.get(end)) ??
      this.versions[end === "from" ? 1 : 0]
    );
  }

  private readonly changes = new Remote(this, () => {
    const [from, to] = [this.chosen("from")?.digest, this.chosen("to")?.digest];
    if (!from || !to) return undefined;
    return {
      key: from + to,
      ask: async (signal) => changes(...(await Promise.all([modelFiles(from, signal), modelFiles(to, signal)]))),
    };
  });

  override render(): TemplateResult {
    const table = columnsTable("List of versions", this.versions, [
      {
        head: "Version",
        cell: (one) =>
          html`<a href=${path("models", one.digest)}>Version ${one.number}</a>
            ${one === this.versions[0] ? badge("Newest", "good") : nothing}<small>${one.title}</small
            ><small><code>${one.digest.slice(0, 12)}</code></small>`,
      },
      {
        head: "Saved",
        cell: ({ saved_at: at, saved_by: by }) => (at ? html`${moment(at)}<small>by ${by}</small>` : "Not recorded"),
      },

      {
        head: "Action",
        cell: ({ digest, name }) =>
          html`<a class="button quiet" href=${withSettings("/new/model", { from: digest, name })}>Edit</a>`,
      },
    ]);
    return html`<div class="panels">
      ${card("Versions", "The name means the newest. A study keeps the version that it ran on.", table)}
      ${this.versions.length > 1 ? card("What changed", "", this.comparison()) : nothing}
    </div>`;
  }

  private comparison(): TemplateResult {
    const choices = this.versions.map(({ number }) => ({ value: String(number), label: `Version ${number}` }));
    const end = (label: string, name: "from" | "to"): unknown =>
      picker(label, choices, String(this.chosen(name)?.number), (number) => adjust({ [name]: number }));
    return html`<div class="fields">${end("From", "from")}${end("To", "to")}</div>
      ${answered(this.changes, "the two versions", (files) => (this.changes.stale ? nothing : files.length ? files.map(changedFile) : html`<p class="waiting">These two are the same.</p>`))}`;
  }
}

function changedFile({ name, fate, stretches }: ChangedFile): TemplateResult {
  const line = ({ kind, number, text }: ChangedLine): TemplateResult =>
    html`<tr class=${kind}>
      <th scope="row">${number}</th>
      <td>${SIGNS[kind]}</td>
      <td><code>${text}</code></td>
    </tr>`;
  return html`<h3 class="changed-file"><code>${name}</code> ${badge(fate, "plain")}</h3>
    ${
      stretches.length
        ? html`<table class="changes">
            ${stretches.map(
              (lines) =>
                html`<tbody>
                  ${lines.map(line)}
                </tbody>`,
            )}
          </table>`
        : nothing
    }
    ${fate === "Changed" && !stretches.length ? html`<p class="note">Not compared by line. Download it from each version's File.</p>` : nothing}`;
}
