import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { modelFiles } from "../../api/models";
import "../../editor/code-editor";
import { tableList } from "../../editor/table-list";
import { answered } from "../../shell/notices";
import { PageElement } from "../../shell/page-element";
import { Remote } from "../../shell/remote";
import { saveAs } from "../../shell/save";
import { card } from "../../shell/widgets";

/** A stored model's file and tables, to read and to download. */
@customElement("model-file")
export class ModelFile extends PageElement {
  @property() digest = "";
  private readonly files = new Remote(this, () => ({
    key: this.digest,
    ask: (signal) => modelFiles(this.digest, signal),
  }));

  override render(): TemplateResult {
    return answered(this.files, "the file", (files) => {
      const file = html`<code-editor kind="model" .text=${files.text}></code-editor>
        <footer>
          <button class="quiet" @click=${() => saveAs(new Blob([files.text]), "model.yaml")}>Download YAML</button>
        </footer>`;
      return html`<div class="panels">
        ${card("The model file", `With its tables, it has the digest ${this.digest}.`, file)}
        ${files.tables.size ? card("Its tables, and the files that it extends", "", tableList(files, [])) : nothing}
      </div>`;
    });
  }
}
