import { parseDocument } from "yaml";
import type { Files, Tables } from "../api/files";
import { Problem } from "../api/http";
import { baseName, decoded, isYaml, references } from "./tables";

/** Finds the study or the model among chosen files, and names the others from its folder. Undefined if all are tables. */
export function opened(kind: "study" | "model", chosen: Tables): Files | undefined {
  const yaml = [...chosen]
    .filter(([name]) => isYaml(name))
    .map(([name, bytes]) => ({ name, files: from(name, bytes, chosen) }));
  if (yaml.length < 2) return yaml[0]?.files;
  const isBase = (name: string): boolean => yaml.some(({ files }) => [...references(files).values()].includes(name));
  const marks = kind === "study" ? ["model"] : ["states", "extends"];
  const likely = yaml.filter(({ files }) => marks.some((key) => parseDocument(files.text).has(key)));
  const usual = likely.filter(({ name }) => baseName(name) === `${kind}.yaml`);
  const main = [likely.filter(({ name }) => !isBase(name)), usual].find((some) => some.length === 1)?.[0];
  if (!main) {
    const names = (likely.length ? likely : yaml).map(({ name }) => name).join(", ");
    throw new Problem(400, `Choose one ${kind} file`, `It is not clear which of these is meant: ${names}.`);
  }
  // A folder holds other studies and models too.
  const used = [...references(main.files).values()];
  return {
    ...main.files,
    tables: new Map([...main.files.tables].filter(([name]) => !isYaml(name) || used.includes(name))),
  };
}

function from(main: string, content: Uint8Array, chosen: Tables): Files {
  const folder = main.slice(0, -baseName(main).length);
  const others = [...chosen].filter(([name]) => name !== main);
  return {
    text: decoded(content),
    tables: new Map(others.map(([name, bytes]) => [name.startsWith(folder) ? name.slice(folder.length) : name, bytes])),
  };
}
