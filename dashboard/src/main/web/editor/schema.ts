import model from "../../../../../schemas/model.schema.json";
import study from "../../../../../schemas/study.schema.json";

export type FileKind = "model" | "study";

interface Schema {
  $ref?: string;
  description?: string;
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  examples?: unknown[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  anyOf?: Schema[];
  allOf?: Schema[];
  oneOf?: Schema[];
}

const ROOTS = { model, study } as unknown as Record<FileKind, Schema>;

/** All that the JSON Schemas allow at one place in a file. */
export class Allowed {
  private constructor(private readonly forms: { schema: Schema; file: FileKind }[]) {}

  static at(file: FileKind, path: readonly (string | number)[]): Allowed {
    return path.reduce((allowed, key) => allowed.under(key), new Allowed(formsOf(ROOTS[file], file)));
  }

  under(key: string | number): Allowed {
    const inner = ({ items, properties = {}, additionalProperties }: Schema): Schema | boolean | undefined =>
      typeof key === "number" ? items : Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    return new Allowed(this.forms.flatMap(({ schema, file }) => formsOf(inner(schema), file)));
  }

  get description(): string {
    return this.forms.find(({ schema }) => schema.description)?.schema.description ?? "";
  }

  /** The keys that the schema names here. */
  get keys(): string[] {
    return this.all(({ properties }) => Object.keys(properties ?? {}));
  }

  /** Whether the writer names the entries here. */
  get open(): boolean {
    return this.forms.some(({ schema }) => typeof schema.additionalProperties === "object");
  }

  get words(): string[] {
    return this.all((schema) => schema.enum ?? (schema.const === undefined ? [] : [schema.const]));
  }

  get examples(): string[] {
    return this.all(({ examples }) => examples ?? []);
  }

  takes(type: string): boolean {
    return this.all((schema) => [schema.type ?? []].flat()).includes(type);
  }

  private all(part: (schema: Schema) => unknown[]): string[] {
    return [...new Set(this.forms.flatMap(({ schema }) => part(schema)).map(String))];
  }
}

function formsOf(schema: Schema | boolean | undefined, file: FileKind): { schema: Schema; file: FileKind }[] {
  if (typeof schema !== "object") return [];
  const branches = [schema.allOf, schema.anyOf, schema.oneOf].flatMap((some) => some ?? []);
  const own = [{ schema, file }, ...branches.flatMap((branch) => formsOf(branch, file))];
  if (!schema.$ref) return own;
  const [address, pointer = ""] = schema.$ref.split("#");
  const home = address ? (address.split(".")[0] as FileKind) : file;
  const target = pointer
    .split("/")
    .slice(1)
    .reduce<unknown>((part, key) => (part as Record<string, unknown>)[key], ROOTS[home]);
  return [...own, ...formsOf(target as Schema, home)];
}
