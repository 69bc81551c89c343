import { html, nothing, type TemplateResult } from "lit";
import type { Flow, Model } from "../../api/models";
import { savePicture } from "../../charts/picture";
import { exampleLinks } from "../examples";
import { attempt } from "../../shell/notices";
import { adjust } from "../../shell/router";
import { card, scrolling } from "../../shell/widgets";
import { inSentence, titled } from "../../text/words";
import { isUniversal, statesDiagram } from "../drawing/states";
import { treeDiagram } from "../drawing/tree";
import { afterTree, layOutTree } from "../drawing/tree-layout";

const KEY =
  "An arrow from the frame leaves every state in it. A loop is a change within a state, a dot marks entrants, and dashes act only at the start.";

const TREE_KEY =
  "A square is a decision, a circle is chance, and a triangle an end. Below a branch are its probability and what it earns.";

export function structureView(model: Model, settings: URLSearchParams): TemplateResult {
  const chosen = model.states.find(({ name }) => name === settings.get("state"));
  const flows = model.flows.filter(({ from, to }) => !chosen || to === chosen.name || from.includes(chosen.name));
  const examples = exampleLinks(model);
  const tree = layOutTree(model);
  const later = afterTree(model);
  const pick = (state: string): void => adjust({ state });
  return html`${tree ? drawingCard(model, "Decision tree", TREE_KEY, "", treeDiagram(tree)) : nothing}
    ${later ? drawingCard(model, "States and flows", KEY, "Pick a state to see its flows.", statesDiagram(later, chosen?.name ?? "", pick)) : nothing}
    <section class="card ${examples.length ? "half" : ""}">
      <header><h2>People are also told apart by</h2></header>
      ${model.dimensions.length ? dimensions(model) : html`<p class="note">Nothing else: this model has states alone.</p>`}
    </section>
    ${
      examples.length
        ? html`<section class="card half">
            <header><h2>Example studies</h2></header>
            <ul class="links">
              ${examples}
            </ul>
          </section>`
        : nothing
    }
    <section class="card">
      <header>
        <div>
          <h2>${chosen ? `Flows to and from “${titled(chosen.label)}”` : "Every flow"}</h2>
          <p class="note">In the order in which they act, as the model file writes them.</p>
        </div>
        ${chosen ? html`<button @click=${() => adjust({ state: undefined })}>Show every flow</button>` : nothing}
      </header>
      ${scrolling("Flows", flowTable(model, flows))}
    </section>`;
}

function drawingCard(model: Model, title: string, note: string, hint: string, drawing: TemplateResult): TemplateResult {
  const caption = {
    title: `${model.title}: ${inSentence(title)}`,
    note,
    source: `Spillover. Model ${model.digest.slice(0, 12)}.`,
  };
  const download = (format: "svg" | "png"): TemplateResult => {
    const saveIt = (event: Event): void => {
      const shown = (event.target as Element).closest(".card")?.querySelector<SVGSVGElement>("svg.diagram");
      if (shown) attempt(() => savePicture(shown, caption, format));
    };
    return html`<button class="quiet" @click=${saveIt}>${format.toUpperCase()}</button>`;
  };
  const body = html`${scrolling(title, drawing)}
    <footer><span>Download</span>${download("svg")}${download("png")}</footer>`;
  return card(title, `${note} ${hint}`, body);
}

function dimensions(model: Model): TemplateResult {
  const levels = (all: string[], numeric: boolean): string =>
    all.length <= 12
      ? all.join(", ")
      : numeric
        ? `${all[0] ?? ""} to ${all.at(-1) ?? ""}`
        : `${all.slice(0, 6).join(", ")} and ${all.length - 6} more`;
  return html`<dl class="entries wide">
    ${model.dimensions.map(
      (dimension) =>
        html`<dt>${titled(dimension.name)}</dt>
          <dd>${levels(dimension.levels, dimension.numeric)}</dd>`,
    )}
  </dl>`;
}

function flowTable(model: Model, flows: Flow[]): TemplateResult {
  const label = (name: string): string => titled(model.states.find((state) => state.name === name)?.label ?? name);
  const source = (flow: Flow): unknown =>
    isUniversal(model, flow)
      ? "Every state"
      : flow.from.length
        ? flow.from.map((name) => html`<div>${label(name)}</div>`)
        : "Entrants";
  return html`<table class="flows">
    <thead>
      <tr>
        ${["Step", "From", "To", "Rule"].map((head) => html`<th scope="col">${head}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${flows.map((flow, index) => {
        const rules = Object.entries(flow.written).filter(([key]) => !["from", "to", "label"].includes(key));
        const first = flows[index - 1]?.step !== flow.step;
        return html`<tr class=${first ? "" : "continued"}>
          <th scope="row">
            ${first ? html`${titled(flow.step)}${flow.setup ? html`<small>once</small>` : nothing}` : html`<span class="unseen">${titled(flow.step)}</span>`}
          </th>
          <td>${source(flow)}</td>
          <td>${flow.to ? label(flow.to) : "The same"}</td>
          <td>
            <dl class="entries wide">
              ${rules.map(
                ([key, text]) =>
                  html`<dt>${key}</dt>
                    <dd><code>${text}</code></dd>`,
              )}
            </dl>
          </td>
        </tr>`;
      })}
    </tbody>
  </table>`;
}
