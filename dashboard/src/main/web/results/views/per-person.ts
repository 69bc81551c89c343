import { nothing } from "lit";
import type { Row } from "../../api/results";
import { type Column, columnsTable } from "../../shell/widgets";
import { count, payerLabel, titled } from "../../text/words";
import type { Lens } from "../lens";
import { panel } from "../panel";
import type { TotalsRow } from "../rows";
import { amount } from "./totals";

type PersonRow = TotalsRow & Row & { people: number | null };

/** Cost and health for each person, for each payer and for each level of the breakdown. */
export function perPerson(lens: Lens): unknown {
  if (!lens.has("per-person")) return nothing;
  const { column, control } = lens.valueOrChange("person_as");
  const others = lens.results.filter(({ kind, name }) => !kind.startsWith("formula") && name !== "people_counted");
  const measures = [...(lens.costly ? [lens.measure("total_cost")] : []), ...others].slice(0, 4);
  const levels = (row: PersonRow): string[] =>
    [row.payer, ...lens.study.by.map(({ name }) => String(row[`by.${name}`] ?? row[name]))].filter(
      (level) => level !== "all",
    );
  const title = "For each person";
  return panel<PersonRow>(lens, {
    id: "per-person",
    title,
    notes: [
      `${column === "delta" ? lens.comparison : lens.scenario}, ${lens.span}, for each person who is there at the start.`,
      lens.discountNote,
      lens.holding(),
      lens.bands,
    ],
    table: "per-person",
    query: lens.query({ scenario: lens.scenario, horizon: lens.horizon }),
    variant: column,
    controls: [control],
    show(rows) {
      const groups = rows.filter((row) => row.measure === measures[0]?.name && levels(row).length < 2);
      const of = (group: PersonRow, measure: string) =>
        rows.find(
          (row) => row.measure === measure && row.payer === group.payer && levels(row).join() === levels(group).join(),
        );
      return columnsTable(title, groups, [
        {
          head: "Who",
          cell: (row) => (row.payer === "all" ? titled(levels(row)[0] ?? "Everybody") : payerLabel(row.payer)),
        },
        { head: "People", number: true, cell: (row) => count(Math.round(row.people ?? 0)) },
        ...measures.map(({ name, label }): Column<PersonRow> => ({
          head: label,
          number: true,
          cell: (group) => amount(lens, of(group, name), column),
        })),
      ]);
    },
  });
}
