import { bodyOf, type Fault, json, request, route } from "./http";

export type StudyState = "queued" | "running" | "done" | "failed" | "cancelled";

export interface Progress {
  state: StudyState;
  runs: number;
  done: number;
  failed: number;
}

export interface Status extends Progress {
  id: string;
  name: string;
  model: string;
  model_digest: string;
  reason: string | null;
  submitted_at: string;
  runs_per_second: number | null;
  seconds_left: number | null;
}

/** What a study would do if it were submitted. */
export interface Checked {
  runs: number;
  scenarios: string[];
  points: number;
  draws: number;
  warnings: Fault[];
}

/** A study file, with the tables that it names. */
export interface StudyFiles {
  text: string;
  tables: ReadonlyMap<string, Blob>;
  /** A digest that stands in for the file's `model`. */
  model?: string;
}

export const STUDIES_A_PAGE = 25;

export function isActive({ state }: Progress): boolean {
  return state === "queued" || state === "running";
}

export async function listStudies(after?: string, signal?: AbortSignal): Promise<{ studies: Status[]; more: boolean }> {
  const studies = await bodyOf<Status[]>(
    await request(route("studies", { after, limit: STUDIES_A_PAGE + 1 }), { signal }),
  );
  return { studies: studies.slice(0, STUDIES_A_PAGE), more: studies.length > STUDIES_A_PAGE };
}

export function studyStatus(id: string, signal?: AbortSignal): Promise<Status> {
  return json(studyRoute(id), { signal });
}

export async function studyFiles(id: string, signal: AbortSignal): Promise<StudyFiles> {
  const bundle = await json<{ model: string; tables: Record<string, string> }>(`${studyRoute(id)}/bundle`, { signal });
  const text = await (await request(`${studyRoute(id)}/file`, { signal })).text();
  const bytes = (base64: string): Blob => new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]);
  const tables = new Map(Object.entries(bundle.tables).map(([name, base64]) => [name, bytes(base64)]));
  return { text, tables, model: bundle.model };
}

export function checkStudy(files: StudyFiles, signal: AbortSignal): Promise<Checked> {
  return json(route("studies/check", { model: files.model }), { method: "POST", body: form(files), signal });
}

/** The same `key` gives the same study, so a second try after a lost answer queues nothing twice. */
export function submitStudy(files: StudyFiles, key: string): Promise<Status> {
  const headers = { "Idempotency-Key": key };
  return json(route("studies", { model: files.model }), { method: "POST", body: form(files), headers });
}

export function cancelStudy(id: string): Promise<Status> {
  return json(`${studyRoute(id)}/cancel`, { method: "POST" });
}

export async function deleteStudy(id: string): Promise<void> {
  await request(studyRoute(id), { method: "DELETE" });
}

function studyRoute(id: string): string {
  return route(`studies/${encodeURIComponent(id)}`);
}

function form({ text, tables }: StudyFiles): FormData {
  const body = new FormData();
  body.append("study", new Blob([text]), "study.yaml");
  for (const [name, content] of tables) body.append(name, content, name);
  return body;
}
