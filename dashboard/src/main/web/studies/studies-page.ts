import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { cancelStudy, deleteStudy, isActive, listStudies, type Status } from "../api/studies";
import { answered, attempt, empty } from "../shell/notices";
import { PageElement, setTitle } from "../shell/page-element";
import { Remote } from "../shell/remote";
import { path, withSettings } from "../shell/router";
import { scrolling } from "../shell/widgets";
import { count, counted, moment } from "../text/words";
import { progressBar, speed, stateBadge, timeLeft } from "./progress";

/** A browser allows few streams to one origin, so the queue is polled and only a study's own page is streamed. */
const REFRESH_MILLIS = 1000;

/** The queue, newest first. */
@customElement("studies-page")
export class StudiesPage extends PageElement {
  @property({ attribute: false }) settings = new URLSearchParams();

  private get olderThan(): string | undefined {
    return this.settings.get("after") ?? undefined;
  }

  private readonly page = new Remote(
    this,
    () => ({ key: this.olderThan ?? "", ask: (signal) => listStudies(this.olderThan, signal) }),
    REFRESH_MILLIS,
  );

  override render(): TemplateResult {
    setTitle("Studies");
    return html`<header class="page-heading">
        <div>
          <h1>Studies</h1>
          <p class="lede">Who pays for a health policy, who benefits, and when.</p>
        </div>
        <div class="actions"><a class="button primary" href="/new">New study</a></div>
      </header>
      ${answered(
        this.page,
        "the studies",
        ({ studies, more }) =>
          html` ${
              studies.length
                ? html`<section class="card flush">${scrolling("Studies", this.table(studies))}</section>`
                : empty(
                    "No studies here yet",
                    html`<a href="/new">Pick a model</a> and compare two policies. It takes a minute.`,
                  )
            }
            <nav class="pager" aria-label="Pages">
              ${this.olderThan ? html`<a class="button" href="/studies">Newest</a>` : nothing}
              ${more ? html`<a class="button" href=${withSettings("/studies", { after: studies.at(-1)?.id })}>Older</a>` : nothing}
            </nav>`,
      )}`;
  }

  private table(studies: Status[]): TemplateResult {
    return html`<table class="studies">
      <thead>
        <tr>
          <th scope="col">Study</th>
          <th scope="col">State</th>
          <th scope="col">Progress</th>
          <th scope="col" class="number">Runs a second</th>
          <th scope="col" class="number">Time left</th>
          <th scope="col"><span class="unseen">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        ${repeat(
          studies,
          (study) => study.id,
          (study) => this.row(study),
        )}
      </tbody>
    </table>`;
  }

  private row(study: Status): TemplateResult {
    const { id, name, model, done, runs, reason } = study;
    const act = (action: () => Promise<unknown>): void => attempt(() => action().then(this.page.refresh));
    const remove = (): void => {
      if (confirm(`Delete “${name}” and its results? This cannot be undone.`)) act(() => deleteStudy(id));
    };
    return html`<tr>
      <th scope="row">
        <a href=${path("studies", id)}>${name}</a>
        <small>${/^[0-9a-f]{64}$/.test(model) ? "Uploaded model" : model} · ${moment(study.submitted_at)}</small>
        ${reason ? html`<small class="reason">${reason}</small>` : nothing}
      </th>
      <td>${stateBadge(study)}</td>
      <td>${progressBar(study)}<small>${done < runs ? `${count(done)} of ` : ""}${counted(runs, "run")}</small></td>
      <td class="number">${speed(study)}</td>
      <td class="number">${timeLeft(study)}</td>
      <td class="row-actions">
        <a class="button quiet" href=${withSettings("/new", { copy: id })} aria-label="Copy ${name}">Copy</a>
        ${
          isActive(study)
            ? html`<button class="quiet" aria-label="Cancel ${name}" @click=${() => act(() => cancelStudy(id))}>
                Cancel
              </button>`
            : html`<button class="quiet" aria-label="Delete ${name}" @click=${remove}>Delete</button>`
        }
      </td>
    </tr>`;
  }
}
