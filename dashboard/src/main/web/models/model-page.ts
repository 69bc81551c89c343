import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { describeModel, isDigest, listVersions, type Model, type Version } from "../api/models";
import { answered, noSuchPage } from "../shell/notices";
import { PageElement, setTitle } from "../shell/page-element";
import { Remote } from "../shell/remote";
import { path, withSettings } from "../shell/router";
import { tabs } from "../shell/widgets";
import { facts } from "./facts";
import "./views/file";
import { inputsView } from "./views/inputs";
import { rulesView } from "./views/rules";
import { structureView } from "./views/structure";
import { validationView } from "./views/validation";
import "./views/versions";

interface View {
  name: string;
  label: string;
  show: (model: Model, settings: URLSearchParams, versions: Version[]) => unknown;
}

const VIEWS: View[] = [
  { name: "", label: "States and flows", show: structureView },
  { name: "inputs", label: "Inputs", show: inputsView },
  { name: "rules", label: "Measures and formulas", show: rulesView },
  { name: "validation", label: "Validation", show: validationView },
  { name: "file", label: "File", show: ({ digest }) => html`<model-file digest=${digest}></model-file>` },
];

const VERSIONS: View = {
  name: "versions",
  label: "Versions",
  show: (_, settings, versions) => html`<model-versions .versions=${versions} .settings=${settings}></model-versions>`,
};

@customElement("model-page")
export class ModelPage extends PageElement {
  /** A model's name or digest. */
  @property({ attribute: false }) name = "";
  @property({ attribute: false }) view = "";
  @property({ attribute: false }) settings = new URLSearchParams();

  private readonly model = new Remote(this, () => ({
    key: this.name,
    ask: (signal) => Promise.all([describeModel(this.name, signal), listVersions(this.name, signal)]),
  }));

  override render(): TemplateResult {
    return answered(this.model, "the model", ([model, saved]) => {
      const versions = model.bundled ? [] : saved;
      const views = versions.length ? [...VIEWS, VERSIONS] : VIEWS;
      const view = views.find(({ name }) => name === this.view);
      if (!view) return noSuchPage();
      setTitle(model.title);
      const links = views.map(({ name, label }) => ({
        label,
        href: path("models", this.name, ...(name ? [name] : [])),
        current: name === view.name,
      }));
      return html`${heading(model, versions)} ${tabs("Views of the model", links)}
        <div class="panels">${view.show(model, this.settings, versions)}</div>`;
    });
  }
}

function heading(model: Model, versions: Version[]): TemplateResult {
  const [newest] = versions;
  const version = versions.find(({ digest }) => digest === model.digest);
  const name = newest?.name ?? "";
  const reference = version && version === newest ? name : model.name;
  const identity = version ? [`${name}, version ${version.number}`] : isDigest(model.name) ? [] : [model.name];
  return html`<header class="page-heading">
      <div>
        <h1>${model.title}</h1>
        <p class="facts">${[...identity, ...facts(model)].map((fact) => html`<span>${fact}</span>`)}</p>
        ${model.description ? html`<p class="lede">${model.description}</p>` : nothing}
        ${model.source ? html`<p class="note">Source: ${model.source}</p>` : nothing}
      </div>
      <div class="actions">
        <a class="button" href=${withSettings("/new/model", { from: model.name, name })}
          >${name ? "Edit" : "Copy and edit"}</a
        >
        <a class="button primary" href=${withSettings("/new", { model: reference })}>New study</a>
      </div>
    </header>
    ${
      version && version !== newest
        ? html`<div class="notice">
            <p>This is an older version.</p>
            <a href=${path("models", name)}>See the newest</a>
          </div>`
        : nothing
    }`;
}
