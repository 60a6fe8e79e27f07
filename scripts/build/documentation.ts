/** Puts a procedure's heading where an editor shows it. */
import MagicString from "magic-string";
import ts from "typescript";
import type { Heading, Parameter } from "../../procedures/algol/heading.js";
import { parse } from "../compiler/tuning/syntax.js";

const roles = { input: "in", inout: "in and out", output: "out" };

function described({ role, declaration, meaning, bounds, ...more }: Parameter): string {
  if (role === "exit") return `Exit, if ${meaning}. Left out, it throws an \`Exit\` error.`;
  const { reads, must, used } = more;
  const startsLow = bounds.some(({ lower }) => /^(-|0$)/.test(lower.text));
  return [
    `\`${declaration}\`, ${roles[role]}: ${meaning}.`,
    bounds.length === 0 && role !== "input" && "Make it with `ref()`.",
    startsLow && "Make it with `{ first: 0 }`.",
    reads && `Read where \`${reads.text}\`.`,
    must && `Requires \`${must.text}\`.`,
    used && `A dummy will do unless \`${used.text}\`.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function tagsFor({ parameters, options = {}, returns }: Heading, names: string[]): string[] {
  const book = Object.values(parameters).map(described);
  const own = Object.entries(options).map(([name, effect]) => `\`${name}\` ${effect}.`);
  return [
    ...names.map(
      (name, k) => `@param ${name} ${book[k] ?? ["Not in the book.", ...own].join(" ")}`,
    ),
    ...(returns ? [`@returns ${returns}.`] : []),
  ];
}

/**
 * A procedure's declarations with its parameters described: on the function, for a call, and on the
 * checked procedure that the package exports, for its name alone.
 */
export function documented(name: string, text: string, heading: Heading): string {
  const { statements } = parse(name, text);
  const checked = statements.find((node) => /^declare const _default\b/.test(node.getText()))!;
  const functions = statements.filter(ts.isFunctionDeclaration);
  const body = functions.find((f) => checked.getText().includes(`typeof ${f.name?.text} `))!;
  const comment = ts.getLeadingCommentRanges(text, body.pos)?.at(-1);
  const prose = comment ? text.slice(comment.pos + 3, comment.end - 2).trimEnd() : heading.purpose;
  const tags = tagsFor(
    heading,
    body.parameters.map((parameter) => parameter.name.getText()),
  );
  const whole = `/**${prose}\n *\n${tags.map((tag) => ` * ${tag}\n`).join("")} */\n`;
  const edited = new MagicString(text);
  if (comment) edited.remove(comment.pos, body.getStart());
  for (const node of [body, checked]) edited.prependRight(node.getStart(), whole);
  return edited.toString();
}
