const TOKEN = "spillover-token";

/** One fault in a submitted file. `path` is its keys, joined by slashes. */
export interface Fault {
  file: string | null;
  line: number | null;
  column: number | null;
  path: string | null;
  cause: string;
}

/** A request that failed, in words for the reader. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly title: string,
    detail: string,
    readonly faults: Fault[] = [],
  ) {
    super(detail);
  }

  static of(error: unknown): Problem {
    if (error instanceof Problem) return error;
    return new Problem(500, "Something went wrong", error instanceof Error ? error.message : String(error));
  }

  /** Whether the same request may succeed in a moment. */
  get passing(): boolean {
    return this.status >= 502 && this.status <= 504;
  }
}

/** Query parameters. Undefined ones are left out, and a list repeats its name. */
export type Query = Record<string, string | string[] | number | undefined>;

export function route(path: string, query: Query = {}): string {
  const given = Object.entries(query).flatMap(([name, value]) =>
    [value ?? []].flat().map((one) => [name, String(one)]),
  );
  return `/api/v1/${path}${given.length ? "?" : ""}${new URLSearchParams(given).toString()}`;
}

/** Every call goes through `fetch`, downloads and live events included, because only it can carry a token. */
export async function request(url: string, init: RequestInit = {}): Promise<Response> {
  const headers = new Headers(init.headers);
  const token = sessionStorage.getItem(TOKEN);
  if (token) headers.set("Authorization", `Bearer ${token}`);
  headers.set("X-Requested-With", "JavaScript");
  const response = await fetch(url, { ...init, headers }).catch(unreachable);
  if (response.ok) {
    dispatchEvent(new Event("answered"));
    return response;
  }
  if (response.status === 401 || response.status === 499) dispatchEvent(new Event("signed-out"));
  const body = (await response.json().catch(() => ({}))) as {
    title?: string;
    detail?: string;
    errors?: Fault[] | null;
  };
  const title = body.title ?? `The server answered ${response.status}`;
  throw new Problem(response.status, title, body.detail ?? "", body.errors ?? []);
}

export async function json<T>(url: string, init?: RequestInit): Promise<T> {
  return bodyOf<T>(await request(url, init));
}

/** What the server makes of some files: its answer, or their faults. */
export interface Verdict<T> {
  accepted?: T;
  faults: Fault[];
}

export async function verdict<T>(checking: Promise<T>): Promise<Verdict<T>> {
  try {
    return { accepted: await checking, faults: [] };
  } catch (error) {
    if (!(error instanceof Problem) || !error.faults.length) throw error;
    return { faults: error.faults };
  }
}

export function bodyOf<T>(response: Response): Promise<T> {
  return response.json().catch(unreachable) as Promise<T>;
}

function unreachable(): never {
  throw new Problem(
    503,
    "Spillover is not answering",
    "Check that it is still running. This page reconnects by itself.",
  );
}

export function access(signal: AbortSignal): Promise<{ mode: "none" | "token" | "oidc"; sign_in?: string }> {
  return json(route("access"), { signal });
}

export function hasToken(): boolean {
  return sessionStorage.getItem(TOKEN) !== null;
}

export function keepToken(token: string): void {
  sessionStorage.setItem(TOKEN, token);
}

export function forgetToken(): void {
  sessionStorage.removeItem(TOKEN);
}
