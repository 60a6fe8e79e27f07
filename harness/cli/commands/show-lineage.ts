import type { Ancestors, Descendants } from "../../book/lineage.js";
import { findHeading } from "../../book/procedures.js";
import { columns, wrapped } from "../../text/columns.js";
import { styled } from "../terminal.js";

export function descendantLines(descendants: readonly Descendants[]): string[] {
  return descendants.flatMap(({ library, routines, drivers, changes = "" }) => [
    ...wrapped(
      `${library}: ${routines.join(", ")}${drivers.length > 0 ? `; called by ${drivers.join(", ")}` : ""}`,
    ),
    ...wrapped(changes, "    "),
  ]);
}

export function ancestorLines({ library, routine, ancestors }: Ancestors): string[] {
  const rows = ancestors.map(({ procedure, through }) => [
    procedure,
    through.join() === routine ? "" : `through ${through.join(", ")}`,
    findHeading(procedure).purpose,
  ]);
  return [
    styled("bold", `${library}'s ${routine} descends from`),
    ...columns(rows).map((line) => `  ${line}`),
  ];
}
