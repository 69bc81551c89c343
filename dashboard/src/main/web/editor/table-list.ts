import { html, nothing, type TemplateResult } from "lit";
import type { Files, Tables } from "../api/files";
import type { Fault } from "../api/http";
import { saveAs } from "../shell/save";
import { badge } from "../shell/widgets";
import { counted } from "../text/words";
import { fileButton } from "./file-drop";
import { baseName, references } from "./tables";

/** Begins the names of the files that a model inherits from a bundled one. */
const INHERITED = "bundled:";

/** The files that go with a YAML file: which are named, which are held, and what is wrong in each. */
export function tableList(files: Files, faults: Fault[], change?: (tables: Tables) => void): unknown {
  // A table that only an extended file names may have been replaced by the extension, so the server says what is missing.
  const isWanted = (name: string): boolean => faults.some(({ cause }) => cause.includes(baseName(name)));
  const named = [...references(files)].filter(([name, held]) => held ?? isWanted(name));
  const spare = [...files.tables.keys()].filter((held) => !named.some(([, match]) => match === held));
  const row = (name: string, held: string | undefined, used: boolean): TemplateResult => {
    const content = files.tables.get(held ?? "");
    const remove = (): void => change?.(new Map([...files.tables].filter(([other]) => other !== held)));
    const replace = (chosen: Tables): void => change?.(new Map([...files.tables, ...chosen]));
    return html`<li>
      <span
        ><code>${name}</code>
        ${content ? html`<small>${counted(content.length, "byte")}</small>` : badge("Missing", "bad")}
        ${used ? nothing : badge("Not used", "plain")}</span
      >
      ${content ? html`<button type="button" class="quiet" aria-label="Download ${name}" @click=${() => saveAs(new Blob([content]), baseName(name))}>Download</button>` : nothing}
      ${change ? fileButton(content ? "Replace" : "Choose", replace, held ?? name) : nothing}
      ${change && content ? html`<button type="button" class="quiet" aria-label="Remove ${name}" @click=${remove}>Remove</button>` : nothing}
      ${faults
        .filter(({ file }) => file === name || file?.startsWith(`${name}#`))
        .map(({ line, cause }) => html`<span class="field-error">${line ? `Line ${line}: ` : ""}${cause}</span>`)}
    </li>`;
  };
  if (!named.length && !spare.length) return nothing;
  return html`<ul class="table-list" aria-label="Tables">
    ${named.map(([name, held]) => row(name, held, true))}
    ${spare.map((held) => row(held, held, held.startsWith(INHERITED)))}
  </ul>`;
}
