import { html, type TemplateResult } from "lit";
import { Problem } from "../api/http";
import type { StudyFiles } from "../api/studies";
import { attempt } from "../shell/notices";

/** Opens a study file, together with any tables that it names. */
export function uploadButton(open: (files: StudyFiles) => void): TemplateResult {
  const chosen = (event: Event): void => {
    const field = event.target as HTMLInputElement;
    const files = [...(field.files ?? [])];
    field.value = "";
    if (files.length) attempt(() => read(files).then(open));
  };
  return html`<label class="button">
    Upload a study file<input
      class="unseen"
      type="file"
      multiple
      accept=".yaml,.yml,.json,.csv,.tsv,.xlsx"
      @change=${chosen}
    />
  </label>`;
}

async function read(files: File[]): Promise<StudyFiles> {
  const [study, ...others] = files.filter((file) => /\.(ya?ml|json)$/i.test(file.name));
  if (!study || others.length) {
    throw new Problem(
      400,
      "Choose one study file",
      "It ends in .yaml or .json. Select any tables that it names along with it.",
    );
  }
  const tables = new Map(files.filter((file) => file !== study).map((file) => [file.name, file]));
  return { text: decoded(new Uint8Array(await study.arrayBuffer())), tables };
}

/** Windows editors save UTF-16 and Windows-1252 as well as UTF-8. */
function decoded(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
