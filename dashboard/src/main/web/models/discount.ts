import type { Band } from "../api/models";
import { percent } from "../text/words";

/** "3.5%, then 3% from year 31". */
export function discountWords(bands: Band[]): string {
  return (
    bands
      .map(({ from_year, rate }, index) => percent(rate, 4) + (index ? ` from year ${from_year}` : ""))
      .join(", then ") || "0%"
  );
}
