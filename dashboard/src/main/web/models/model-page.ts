import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { describeModel, type Model } from "../api/models";
import { answered } from "../shell/notices";
import { PageElement, setTitle } from "../shell/page-element";
import { Remote } from "../shell/remote";
import { path, withSettings } from "../shell/router";
import { tabs } from "../shell/widgets";
import { counted } from "../text/words";
import { inputsView } from "./inputs-view";
import { structureView } from "./structure-view";
import { validationView } from "./validation-view";

const VIEWS = [
  { name: "", label: "States and flows", show: structureView },
  { name: "inputs", label: "Inputs", show: inputsView },
  { name: "validation", label: "Validation", show: validationView },
];

@customElement("model-page")
export class ModelPage extends PageElement {
  /** A model's name or digest. */
  @property({ attribute: false }) name = "";
  @property({ attribute: false }) view = "";
  @property({ attribute: false }) settings = new URLSearchParams();

  private readonly model = new Remote(this, () => ({
    key: this.name,
    ask: (signal) => describeModel(this.name, signal),
  }));

  override render(): TemplateResult {
    return answered(this.model, "the model", (model) => {
      setTitle(model.title);
      const view = VIEWS.find(({ name }) => name === this.view) ?? VIEWS[0];
      const links = VIEWS.map(({ name, label }) => ({
        label,
        href: path("models", this.name, ...(name ? [name] : [])),
        current: name === view?.name,
      }));
      return html`<header class="page-heading">
          <div>
            <h1>${model.title}</h1>
            <p class="facts">${facts(model).map((fact) => html`<span>${fact}</span>`)}</p>
            ${model.description ? html`<p class="lede">${model.description}</p>` : nothing}
            ${model.source ? html`<p class="note">Source: ${model.source}</p>` : nothing}
          </div>
          <div class="actions">
            <a class="button primary" href=${withSettings("/new", { model: model.bundled ? model.name : this.name })}
              >New study</a
            >
          </div>
        </header>
        ${tabs("Views of the model", links)}
        <div class="panels">${view?.show(model, this.settings)}</div>`;
    });
  }
}

function facts({ timeline, states, parameters, payers }: Model): string[] {
  const lengths = [
    ["year", 1],
    ["month", 12],
    ["week", 52],
    ["day", 365],
  ] as const;
  const [unit, aYear] =
    lengths.find(([, times]) => Number.isInteger(Number((timeline.cycle_years * times).toFixed(6)))) ?? lengths[0];
  return [
    ...(timeline.start_year === null ? [] : [`starts in ${timeline.start_year}`]),
    counted(timeline.years, "year") + (timeline.run_in_cycles ? " after a run-in" : ""),
    `cycles of ${counted(Number((timeline.cycle_years * aYear).toFixed(6)), unit)}`,
    counted(states.length, "state"),
    counted(parameters.length, "parameter"),
    ...(payers.length > 1 ? [counted(payers.length, "payer")] : []),
  ];
}
