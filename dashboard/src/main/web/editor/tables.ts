import { isPair, isScalar, parseDocument, visit } from "yaml";
import { type Files, type Tables, withoutSheet } from "../api/files";

const FILE_NAME = /^[^\n]+\.(csv|tsv|txt|xlsx|ya?ml|json)$/i;
/** Keys whose text may end like a file's name without being one that is read. */
const PROSE = ["name", "title", "description", "source", "note", "label", "model"];

export function isYaml(name: string): boolean {
  return /\.(ya?ml|json)$/i.test(name);
}

export function baseName(name: string): string {
  return name.slice(name.search(/[^/\\]*$/));
}

/**
 * Each file that a YAML file names, and the held file that answers to it. A browser gives a chosen file no folder, so
 * `tables/options.csv` finds `options.csv`, unless that could be taken in two ways.
 */
export function references({ text, tables }: Files): Map<string, string | undefined> {
  const held = [...tables.keys()];
  const found = new Map<string, string | undefined>();
  const follow = (yaml: string, folder: string): void => {
    const names = namedIn(yaml).map((name) => (folder ? normalised(folder + name) : name));
    for (const name of names.filter((one) => !found.has(one))) {
      const namesakes = (among: string[]): string[] => among.filter((other) => baseName(other) === baseName(name));
      const [only, ...others] = namesakes(held).filter((other) => endsIn(name, other));
      const alone = !others.length && namesakes([...new Set([...names, ...found.keys()])]).length === 1;
      const match = tables.has(name) ? name : alone ? only : undefined;
      found.set(name, match);
      const base = match && isYaml(name) ? tables.get(match) : undefined;
      if (base) follow(decoded(base), name.slice(0, -baseName(name).length));
    }
  };
  follow(text, "");
  return found;
}

/** The files as they are sent: each table under the name by which it is asked for. */
export function attached(files: Files): Files {
  const named = [...references(files)];
  const tables = [...files.tables].flatMap(([held, content]) => {
    const names = named.filter(([, match]) => match === held).flatMap(([name]) => [name, normalised(name)]);
    return (names.length ? names : [held]).map((name) => [name, content] as const);
  });
  return { text: files.text, tables: new Map(tables) };
}

/** Adds files. One that has the name of a single held file, whatever its folder, replaces it. */
export function adding(tables: Tables, more: Tables): Tables {
  const place = (name: string): string => {
    const [only, ...others] = [...tables.keys()].filter((held) => endsIn(held, name));
    return only && !others.length ? only : name;
  };
  return new Map([...tables, ...[...more].map(([name, content]) => [place(name), content] as const)]);
}

/** Windows editors save UTF-16 and Windows-1252 as well as UTF-8. */
export function decoded(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

function namedIn(yaml: string): string[] {
  const names = new Set<string>();
  visit(parseDocument(yaml, { schema: "failsafe" }), {
    Scalar: (role, { value }, parents) => {
      const entry = parents.at(-1);
      const name = withoutSheet(String(value));
      const read = role === "value" && isPair(entry) && isScalar(entry.key) && !PROSE.includes(String(entry.key.value));
      if (read && FILE_NAME.test(name)) names.add(name);
    },
  });
  return [...names];
}

/** Whether a file's path is the last part of a reference, in whole folders. */
function endsIn(reference: string, path: string): boolean {
  return path === baseName(reference) || `/${normalised(reference)}`.endsWith(`/${normalised(path)}`);
}

function normalised(name: string): string {
  const steps: string[] = [];
  for (const step of name.split("/")) {
    if (step === ".." && steps.length && steps.at(-1) !== "..") steps.pop();
    else if (step !== ".") steps.push(step);
  }
  return steps.join("/");
}
