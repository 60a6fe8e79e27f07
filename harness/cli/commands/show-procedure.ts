import type { ParameterDescription, ProcedureDescription } from "../../book/describe.js";
import { columns, wrapped } from "../../text/columns.js";
import { styled } from "../terminal.js";
import { descendantLines } from "./show-lineage.js";

export function procedureLines(procedure: ProcedureDescription): string[] {
  const section = (title: string, lines: string[]): string[] =>
    lines.length === 0 ? [] : ["", styled("bold", title), ...lines.map((line) => `  ${line}`)];
  const table = (parameters: ParameterDescription[] = []): string[] =>
    columns(parameters.map(({ name, role, type, meaning }) => [name, role, type, meaning]));
  const defects = procedure.defects.flatMap(({ id, title, description, remedy }) => [
    `${id}: ${title}`,
    ...wrapped(description, "    "),
    ...wrapped(
      "amended" in remedy ? `Amended: ${remedy.amended}` : `A limit: ${remedy.limit}`,
      "    ",
    ),
  ]);
  return [
    styled("bold", `${procedure.id}: ${procedure.purpose}`),
    `${procedure.exported}(${procedure.parameters.map(({ name }) => name).join(", ")})`,
    ...section("Parameters", table(procedure.parameters)),
    ...section("Value", procedure.returns ? [procedure.returns] : []),
    ...section("Parameters in handbook serve", table(procedure.served)),
    ...section("Options", columns(Object.entries(procedure.options))),
    ...section("Examples", columns(procedure.examples.map(({ id, title }) => [id, title]))),
    ...section("Descendants", descendantLines(procedure.descendants)),
    ...section("Defects", defects),
  ];
}
