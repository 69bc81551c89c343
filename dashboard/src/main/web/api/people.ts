import { json, request, route } from "./http";

export const ROLES = ["viewer", "analyst", "admin"] as const;
export type Role = (typeof ROLES)[number];

export interface Person {
  name: string;
  role: Role;
}

export interface Token extends Person {
  id: string;
  created_at: string;
  created_by: string;
}

/** `subject` is the model or the token's name, where the action is not on a study. */
export interface AuditEntry {
  id: number;
  at: string;
  who: string;
  action: string;
  study: string | null;
  subject: string | null;
}

const ENTRIES_A_PAGE = 50;

export function whoAmI(signal?: AbortSignal): Promise<Person> {
  return json(route("me"), { signal });
}

/** The server decides. This only spares the reader a button that it would refuse. */
export function mayChange(person: Person | undefined, owner: string | null): boolean {
  return !person || person.role === "admin" || (person.role === "analyst" && person.name === owner);
}

export function listTokens(signal: AbortSignal): Promise<Token[]> {
  return json(route("tokens"), { signal });
}

/** The answer is the only time that the secret is told. */
export function createToken(person: Person): Promise<Token & { token: string }> {
  return json(route("tokens"), {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(person),
  });
}

export async function revokeToken(id: string): Promise<void> {
  await request(route(`tokens/${encodeURIComponent(id)}`), { method: "DELETE" });
}

export async function readAudit(
  after: string | undefined,
  signal: AbortSignal,
): Promise<{ entries: AuditEntry[]; more: boolean }> {
  const entries = await json<AuditEntry[]>(route("audit", { after, limit: ENTRIES_A_PAGE + 1 }), { signal });
  return { entries: entries.slice(0, ENTRIES_A_PAGE), more: entries.length > ENTRIES_A_PAGE };
}
