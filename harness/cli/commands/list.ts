import { nameOf } from "../../../procedures/algol/heading.js";
import { contributionOf } from "../../book/order.js";
import { exitsOf, headings } from "../../book/procedures.js";
import { columns } from "../../text/columns.js";
import { print, printJson } from "../terminal.js";

export function list({ json }: { json?: boolean }): void {
  if (json) {
    return printJson(
      headings.map((h) => ({ id: h.id, parameters: Object.keys(h.parameters), exits: exitsOf(h) })),
    );
  }
  print(
    ...columns(
      headings.map((h) => [
        contributionOf(h.id),
        `${nameOf(h)}(${Object.keys(h.parameters).join(", ")})`,
      ]),
    ),
  );
}
