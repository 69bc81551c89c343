import { json, request } from "./http";

/** By the names under which a YAML file refers to them. */
export type Tables = ReadonlyMap<string, Uint8Array<ArrayBuffer>>;

/** A study or model file, with the files that it names. */
export interface Files {
  text: string;
  tables: Tables;
}

/** The files of a stored study or model. For a study, `model` is the digest of the one that it ran on. */
export async function storedFiles(address: string, signal: AbortSignal): Promise<Files & { model?: string }> {
  const [bundle, file] = await Promise.all([
    json<{ model: string | null; tables: Record<string, string> }>(`${address}/bundle`, { signal }),
    request(`${address}/file`, { signal }),
  ]);
  // A workbook is held once, whichever of its sheets are named, so that a new upload replaces it for them all.
  const tables = Object.entries(bundle.tables).map(
    ([name, base64]) => [withoutSheet(name), Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))] as const,
  );
  return { text: await file.text(), tables: new Map(tables), model: bundle.model ?? undefined };
}

export function withoutSheet(reference: string): string {
  return reference.replace(/(?<=\.xlsx)#.*/i, "");
}

export function asForm(part: "study" | "model", { text, tables }: Files): FormData {
  const body = new FormData();
  body.append(part, new Blob([text]), `${part}.yaml`);
  for (const [name, content] of tables) body.append(name, new Blob([content]), name);
  return body;
}
