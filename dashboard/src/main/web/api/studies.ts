import { asForm, type Files, storedFiles } from "./files";
import { bodyOf, type Fault, json, request, route } from "./http";

export const STATES = ["queued", "running", "done", "failed", "cancelled"] as const;
export type StudyState = (typeof STATES)[number];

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
  /** Null for a study from before studies had owners. */
  owner: string | null;
  stalled: boolean;
  /** What holds it up, if the server knows. */
  waiting: string | null;
  searches: number;
  searches_done: number;
  trials_done: number;
}

/** `after` is the last study of the page before. */
export type Search = Partial<Record<"q" | "state" | "owner" | "after", string>>;

export interface StudyList {
  studies: Status[];
  more: boolean;
  /** Of all that match, on any page. */
  total: number;
}

/** What a study would do if it were submitted. */
export interface Checked {
  runs: number;
  scenarios: string[];
  points: number;
  draws: number;
  /** The inputs whose values in the baseline are not the model's. */
  baseline_values?: Record<string, string>;
  warnings: Fault[];
}

export interface StudyFiles extends Files {
  /** A digest that stands in for the file's `model`. */
  model?: string;
}

const STUDIES_A_PAGE = 25;
/** A change that has had no answer for this long is reported as not made, rather than left hanging. */
const PATIENCE_MILLIS = 15_000;

export function isActive({ state }: Progress): boolean {
  return state === "queued" || state === "running";
}

export async function listStudies(search: Search, signal: AbortSignal): Promise<StudyList> {
  const response = await request(route("studies", { ...search, limit: STUDIES_A_PAGE + 1 }), { signal });
  const studies = await bodyOf<Status[]>(response);
  const total = Number(response.headers.get("X-Total-Count"));
  return { studies: studies.slice(0, STUDIES_A_PAGE), more: studies.length > STUDIES_A_PAGE, total };
}

export function studyStatus(id: string, signal?: AbortSignal): Promise<Status> {
  return json(studyRoute(id), { signal });
}

export function studyFiles(id: string, signal: AbortSignal): Promise<StudyFiles> {
  return storedFiles(studyRoute(id), signal);
}

export function checkStudy(files: StudyFiles, signal: AbortSignal): Promise<Checked> {
  return json(route("studies/check", { model: files.model }), { method: "POST", body: asForm("study", files), signal });
}

/** The same `key` gives the same study, so a second try after a lost answer queues nothing twice. */
export function submitStudy(files: StudyFiles, key: string): Promise<Status> {
  const headers = { "Idempotency-Key": key };
  return json(route("studies", { model: files.model }), { method: "POST", body: asForm("study", files), headers });
}

export function cancelStudy(id: string): Promise<Status> {
  return json(`${studyRoute(id)}/cancel`, change("POST"));
}

export function resumeStudy(id: string): Promise<Status> {
  return json(`${studyRoute(id)}/resume`, change("POST"));
}

export async function deleteStudy(id: string): Promise<void> {
  await request(studyRoute(id), change("DELETE"));
}

function change(method: string): RequestInit {
  return { method, signal: AbortSignal.timeout(PATIENCE_MILLIS) };
}

function studyRoute(id: string): string {
  return route(`studies/${encodeURIComponent(id)}`);
}
