import { isMap, isPair, isScalar, isSeq, parseDocument, visit } from "yaml";
import { Allowed, type FileKind } from "./schema";

/** Stands for the word being typed, so that the parser can say where that is. */
const MARK = "\ue000";

/** Where the cursor is in a file's structure. For a key, `path` leads to the mapping that it is in. */
export interface Position {
  path: (string | number)[];
  key: boolean;
}

export interface Suggestion {
  label: string;
  info?: string;
}

/** The names that no schema knows, such as a model's parameters. */
export type Names = (position: Position) => Suggestion[];

/** What may be typed at an offset, and where the word that it would replace begins. */
export function suggestions(
  kind: FileKind,
  text: string,
  offset: number,
  names: Names,
): { from: number; options: (Suggestion & { apply: string })[] } {
  const from = offset - (/[\p{L}\p{N}_.]*$/u.exec(text.slice(Math.max(0, offset - 200), offset))?.[0].length ?? 0);
  const before = text.slice(text.slice(0, from).lastIndexOf("\n") + 1, from);
  const after = text.slice(offset);
  const hasColon = /^[\p{L}\p{N}_.]*:/u.test(after);
  const beginsLine = /^\s*(- +)*$/.test(before) && !hasColon;
  const found = locate(text.slice(0, from) + MARK + (beginsLine ? ": " : "") + after);
  if (!found) return { from, options: [] };
  const allowed = Allowed.at(kind, found.path);
  if (found.key) {
    const keys = allowed.keys.map((label) => ({ label, info: allowed.under(label).description }));
    const options = [...keys, ...names(found)].filter(({ label }) => !found.siblings.includes(label));
    return { from, options: options.map((option) => ({ ...option, apply: option.label + (hasColon ? "" : ": ") })) };
  }
  const flag = allowed.takes("boolean") && !allowed.takes("string");
  const words = found.whole ? [...(flag ? ["true", "false"] : allowed.words), ...allowed.examples] : [];
  const options = [...words.map((label) => ({ label })), ...names(found)];
  const quoted = (label: string): string => (found.plain && /[:,]/.test(label) ? JSON.stringify(label) : label);
  return { from, options: options.map((option) => ({ ...option, apply: quoted(option.label) })) };
}

function locate(marked: string): (Position & { siblings: string[]; whole: boolean; plain: boolean }) | undefined {
  let found: ReturnType<typeof locate>;
  visit(parseDocument(marked, { schema: "failsafe" }), {
    Scalar: (role, scalar, parents) => {
      if (!String(scalar.value).includes(MARK)) return;
      const chain = [...parents, scalar];
      const path = chain.flatMap((node, index): (string | number)[] => {
        if (isSeq(node)) return [node.items.indexOf(chain[index + 1])];
        return isPair(node) && isScalar(node.key) && node.key !== scalar ? [String(node.key.value)] : [];
      });
      const map = parents.at(-2);
      const siblings = isMap(map) ? map.items.map(({ key }) => String(key)) : [];
      found = { path, key: role === "key", siblings, whole: scalar.value === MARK, plain: scalar.type === "PLAIN" };
    },
  });
  return found;
}
