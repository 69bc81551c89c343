import { html, type TemplateResult } from "lit";
import type { Tables } from "../api/files";
import { attempt } from "../shell/notices";

const READABLE = /\.(ya?ml|json|csv|tsv|txt|xlsx)$/i;

type Take = (files: Tables) => void;

/** A button that opens the browser's choice of files. With `one`, that names the single file that it asks for. */
export function fileButton(label: string, take: Take, one?: string): TemplateResult {
  const chosen = (event: Event): void => {
    const field = event.target as HTMLInputElement;
    const files = [...(field.files ?? [])].map((file) => [one ?? file.name, file] as const);
    field.value = "";
    if (files.length) attempt(() => read(files).then(take));
  };
  return html`<label class="button ${one ? "quiet" : ""}">
    ${label}<span class="unseen">${one}</span>
    <input
      class="unseen"
      type="file"
      ?multiple=${!one}
      accept=".yaml,.yml,.json,.csv,.tsv,.txt,.xlsx"
      @change=${chosen}
    />
  </label>`;
}

/** Lets files and folders be dropped anywhere on some content. */
export function dropZone(take: Take, content: unknown): TemplateResult {
  const hover = (event: DragEvent): boolean => {
    if (!event.dataTransfer?.types.includes("Files")) return false;
    event.preventDefault();
    event.stopPropagation();
    (event.currentTarget as Element).classList.toggle("over", event.type === "dragover");
    return true;
  };
  // Caught on the way down, or the editor would paste the files' text.
  const drop = {
    capture: true,
    handleEvent: (event: DragEvent): void => {
      if (!hover(event)) return;
      const items = [...(event.dataTransfer?.items ?? [])].map((item) => item.webkitGetAsEntry() ?? item.getAsFile());
      attempt(async () => take(await read((await Promise.all(items.map(filesIn))).flat())));
    },
  };
  return html`<div class="drop-zone" @dragover=${hover} @dragleave=${hover} @drop=${drop}>${content}</div>`;
}

async function filesIn(item: FileSystemEntry | File | null): Promise<(readonly [string, File])[]> {
  if (!item) return [];
  if (item instanceof File) return [[item.name, item]];
  if (item.isFile) {
    const file = await new Promise<File>((done, fail) => (item as FileSystemFileEntry).file(done, fail));
    return [[item.fullPath.slice(1), file]];
  }
  const reader = (item as FileSystemDirectoryEntry).createReader();
  const found: (readonly [string, File])[] = [];
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
    if (!some.length) return found;
    for (const entry of some.filter(({ name, isFile }) => !name.startsWith(".") && (!isFile || READABLE.test(name))))
      found.push(...(await filesIn(entry)));
  }
}

/** Reads the files at once: one that is changed on disk afterwards must not change what runs. */
async function read(files: (readonly [string, File])[]): Promise<Tables> {
  return new Map(
    await Promise.all(files.map(async ([name, file]) => [name, new Uint8Array(await file.arrayBuffer())] as const)),
  );
}
