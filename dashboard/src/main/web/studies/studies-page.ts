import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { isDigest } from "../api/models";
import { mayChange } from "../api/people";
import { isActive, listStudies, type Search, STATES, type Status, type StudyList } from "../api/studies";
import { MAIN_MODEL } from "../models/model-cards";
import { answered, empty } from "../shell/notices";
import { PageElement, setTitle, typed } from "../shell/page-element";
import { Remote } from "../shell/remote";
import { adjust, path, withSettings } from "../shell/router";
import { signedIn } from "../shell/signed-in";
import { picker } from "../shell/widgets";
import { count, counted, moment, titled } from "../text/words";
import { cancel, remove, resume } from "./actions";
import { holdUp, pace, progressBar, searching, stateBadge } from "./progress";

const REFRESH_MILLIS = 1000;

/** The queue, newest first. */
@customElement("studies-page")
export class StudiesPage extends PageElement {
  @property({ attribute: false }) settings = new URLSearchParams();
  private readonly me = signedIn(this);
  /** Those seen so far. The search box finds any other. */
  private readonly owners = new Set<string>();

  private get search(): Search {
    const setting = (name: string): string | undefined => this.settings.get(name)?.trim() || undefined;
    return { q: setting("q"), state: setting("state"), owner: setting("owner"), after: setting("after") };
  }

  private readonly page = new Remote(
    this,
    () => ({ key: JSON.stringify(this.search), ask: (signal) => this.list(signal) }),
    REFRESH_MILLIS,
  );

  /** An older page that has lost its last row gives way to the newest. */
  private async list(signal: AbortSignal): Promise<StudyList> {
    const list = await listStudies(this.search, signal);
    for (const { owner } of list.studies) if (owner) this.owners.add(owner);
    if (this.search.after && !list.studies.length) adjust({ after: undefined });
    return list;
  }

  override render(): TemplateResult {
    setTitle("Studies");
    return html`<header class="page-heading">
        <div>
          <h1>Studies</h1>
          <p class="lede">Who pays for a health policy, who benefits, and when.</p>
        </div>
        ${this.me.value?.role === "viewer" ? nothing : html`<div class="actions"><a class="button primary" href="/new">New study</a></div>`}
      </header>
      ${this.filters()}
      ${answered(this.page, "the studies", (list) => (list.studies.length ? this.table(list) : this.none()))}`;
  }

  private filters(): TemplateResult {
    const { state = "", owner = "" } = this.search;
    const narrow = (name: string) => (value: string) => adjust({ [name]: value, after: undefined });
    const owners = [...new Set([...this.owners, owner, this.me.value?.name ?? ""])].filter(Boolean).sort();
    const total = this.page.stale ? undefined : this.page.value?.total;
    return html`<div class="fields filters" role="search">
      <label class="field">
        <span>Name, model or owner</span>
        <input
          type="search"
          name="q"
          .value=${this.settings.get("q") ?? ""}
          @input=${(event: Event) => narrow("q")(typed(event))}
        />
      </label>
      ${picker("State", [{ value: "", label: "Any" }, ...STATES.map((value) => ({ value, label: titled(value) }))], state, narrow("state"))}
      ${picker("Owner", [{ value: "", label: "Anybody" }, ...owners.map((value) => ({ value, label: value }))], owner, narrow("owner"))}
      <p class="total" role="status">${total === undefined ? "" : counted(total, "study", "studies")}</p>
    </div>`;
  }

  private none(): TemplateResult {
    const { q, state, owner } = this.search;
    const example = withSettings("/new", { model: MAIN_MODEL, example: "main" });
    return (q ?? state ?? owner)
      ? empty("No study matches", html`<a href="/studies">See all studies</a>.`)
      : empty(
          "No studies here yet",
          html`<a href=${example}>Run the main example</a>, or <a href="/new">pick a model</a> and compare two policies.`,
        );
  }

  private table({ studies, more }: StudyList): TemplateResult {
    const from = (after?: string): string => withSettings(location.href, { after });
    return html`<section class="card flush">
        <table class="studies">
          <thead>
            <tr>
              <th scope="col">Study</th>
              <th scope="col">State</th>
              <th scope="col">Progress</th>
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
        </table>
      </section>
      <nav class="pager" aria-label="Pages">
        ${this.search.after ? html`<a class="button" href=${from()}>Newest</a>` : nothing}
        ${more ? html`<a class="button" href=${from(studies.at(-1)?.id)}>Older</a>` : nothing}
      </nav>`;
  }

  private row(study: Status): TemplateResult {
    const { id, name, model, owner, done, runs, reason } = study;
    // During an outage the rows are the last that came, and their pace says nothing of now.
    const news = this.page.problem ? "" : [searching(study), pace(study)].filter(Boolean).join(" ");
    return html`<tr>
      <th scope="row">
        <a href=${path("studies", id)}>${name}</a>
        <small
          >${[isDigest(model) ? `Model ${model.slice(0, 8)}` : model, owner, moment(study.submitted_at)].filter(Boolean).join(" · ")}</small
        >
        ${reason ? html`<small class="reason">${reason}</small>` : nothing}
      </th>
      <td>${stateBadge(study)}</td>
      <td>
        ${progressBar(study)}<small>${done < runs ? `${count(done)} of ` : ""}${counted(runs, "run")}</small>
        ${holdUp(study) ? html`<small class="hold-up">${holdUp(study)}</small>` : html`<small>${news}</small>`}
      </td>
      <td class="row-actions">${this.actions(study)}</td>
    </tr>`;
  }

  private actions(study: Status): unknown {
    const button = (label: string, act: (study: Status, done: () => void) => unknown): TemplateResult =>
      html`<button class="quiet" aria-label="${label} ${study.name}" @click=${() => act(study, this.page.refresh)}>
        ${label}
      </button>`;
    if (this.me.value?.role === "viewer") return nothing;
    const changes = isActive(study)
      ? button("Cancel", cancel)
      : [study.state === "cancelled" ? button("Resume", resume) : nothing, button("Delete", remove)];
    return html`<a class="button quiet" href=${withSettings("/new", { copy: study.id })} aria-label="Copy ${study.name}"
        >Copy</a
      >
      ${mayChange(this.me.value, study.owner) ? changes : nothing}`;
  }
}
