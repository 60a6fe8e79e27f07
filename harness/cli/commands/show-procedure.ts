import { cellsOf, provenanceOf } from "../../book/describe.js";
import type { ParameterDescription, ProcedureDescription } from "../../book/describe.js";
import { amendmentEffects, defectClasses, evidenceKinds, remedyOf } from "../../book/terms.js";
import { columns, wrapped } from "../../text/columns.js";
import { styled } from "../terminal.js";
import { descendantLines } from "./show-lineage.js";

export function procedureLines(procedure: ProcedureDescription): string[] {
  const section = (title: string, lines: string[]): string[] =>
    lines.length === 0 ? [] : ["", styled("bold", title), ...lines.map((line) => `  ${line}`)];
  const table = (parameters: ParameterDescription[] = []): string[] =>
    columns(parameters.map(cellsOf));
  const defects = procedure.defects.flatMap((defect) => [
    `${defect.id}: ${defect.title}`,
    ...wrapped(
      defect.class
        ? `${defectClasses[defect.class].name}. ${defect.description}`
        : defect.description,
      "    ",
    ),
    ...wrapped(remedyOf(defect).join(": "), "    "),
  ]);
  const emendations = procedure.emendations.flatMap((one) => [
    one.where,
    ...columns([
      ["Scanned:", one.scanned],
      ["Adopted:", one.adopted],
    ]).map((line) => `    ${line}`),
    ...wrapped(`${one.reason} Evidence: ${evidenceKinds[one.evidence]}.`, "    "),
  ]);
  const effect = procedure.amendment ? [amendmentEffects[procedure.amendment]] : [];
  return [
    styled("bold", `${procedure.id}: ${procedure.purpose}`),
    `${procedure.exported}(${procedure.parameters.map(({ name }) => name).join(", ")})`,
    ...provenanceOf(procedure),
    ...section("Parameters", table(procedure.parameters)),
    ...section("Value", procedure.returns ? [procedure.returns] : []),
    ...section("Parameters in handbook serve", table(procedure.served)),
    ...section("Options", [...columns(Object.entries(procedure.options)), ...effect]),
    ...section("Examples", columns(procedure.examples.map(({ id, title }) => [id, title]))),
    ...section("Descendants", descendantLines(procedure.descendants)),
    ...section("Defects", defects),
    ...section("Emendations of the scanned listing", emendations),
  ];
}
