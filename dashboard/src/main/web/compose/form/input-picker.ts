import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Model } from "../../api/models";
import { PageElement, typed } from "../../shell/page-element";
import { type Choice, options } from "../../shell/widgets";
import { entryLabel } from "../../models/inputs";

/** Picks any input of a model: a parameter, then one of its entries if it has several. */
@customElement("input-picker")
export class InputPicker extends PageElement {
  @property({ attribute: false }) model!: Model;
  @property() prompt = "";
  /** What can be picked beside the inputs. */
  @property({ attribute: false }) others: Choice[] = [];
  @property({ attribute: false }) add!: (name: string) => void;
  @state() private parameter = "";
  @state() private entry = "";

  override render(): TemplateResult {
    const parameters = this.model.parameters.toSorted((one, other) => Number(other.lever) - Number(one.lever));
    const chosen = parameters.find(({ name }) => name === this.parameter);
    const entries = chosen?.keys.length
      ? [chosen, ...chosen.inputs].map(({ name }) => ({ value: name, label: entryLabel(chosen, name) }))
      : [];
    const add = (): void => {
      this.add(this.entry);
      this.parameter = "";
    };
    return html`<select
        aria-label=${this.prompt}
        @change=${(event: Event) => (this.entry = this.parameter = typed(event))}
      >
        ${options([{ value: "", label: `${this.prompt}…` }, ...parameters.map(({ name, label }) => ({ value: name, label })), ...this.others], this.parameter)}
      </select>
      ${
        entries.length
          ? html`<select aria-label="Which entry" @change=${(event: Event) => (this.entry = typed(event))}>
              ${options(entries, this.entry)}
            </select>`
          : nothing
      }
      <button type="button" ?disabled=${!this.parameter} @click=${add}>Add</button>`;
  }
}
