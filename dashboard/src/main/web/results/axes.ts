import type { GridAxis } from "../api/results";
import { inputLabel, titled } from "../text/words";

/** The parameters of a study's grid, levers included. */

export type AxisValue = string | number;

/** A long list of choices, such as states, has a label written for a form; its name reads better beside a value. */
export function axisLabel({ name, label, size, values }: GridAxis): string {
  const [parameter = name] = name.split(".");
  return inputLabel(name, size > 12 && typeof values[0] === "string" ? titled(parameter) : label);
}

export function isNumeric(axis: GridAxis): boolean {
  return typeof axis.values[0] === "number";
}

/** Numbers in rising order, however the study lists them; choices as it lists them. */
export function valuesOf(axis: GridAxis): AxisValue[] {
  return isNumeric(axis) ? axis.values.map(Number).sort((one, other) => one - other) : axis.values.map(String);
}

/** The value that is meant by some text: the nearest number, or the choice of that name. */
export function nearest(axis: GridAxis, wanted: string): AxisValue {
  const distance = (value: AxisValue): number =>
    typeof value === "number" ? Math.abs(value - Number(wanted)) : Number(value !== wanted);
  return valuesOf(axis).reduce((best, value) => (distance(value) < distance(best) ? value : best));
}
