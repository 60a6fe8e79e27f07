/** Requests and replies in the plain form, to and from what they are in JSON. */
import { InputError } from "../../../procedures/algol/errors.js";
import { count } from "../../../procedures/algol/plural.js";
import { lookUpHeading } from "../../book/procedures.js";
import { servedProcedure } from "../call.js";
import { isRecord, readField, shapes, writeFields, type Fields } from "./fields.js";
import { quoted, Words } from "./words.js";

const VERSION = 1;
const MOST_IN_REQUEST = 60_000_000;
const MOST_IN_REPLY = 4_000_000;

/** Of a problem, only the request has any: there `vectors` says whether they are wanted. */
const PROBLEM_BOOLEANS = ["free", "vectors", "general", "accurate"];

function booleansOf({ procedure }: Fields): string[] {
  const id = typeof procedure === "string" ? lookUpHeading(procedure)?.id : undefined;
  if (id === undefined) return [];
  const { parameters } = servedProcedure(id).heading;
  const own = Object.keys(parameters).filter((name) => parameters[name].type === "boolean");
  return [...own, "options.amended", "options.asRun"];
}

/** `remark` goes after the last word, where a port does not read. */
export function writeRequest(request: Fields, remark?: string): string {
  const { procedure, problem, args, options } = request;
  const isCall = typeof procedure === "string";
  // A slash would end a Fortran READ.
  const subject = isCall ? `procedure ${procedure.replace("/", "-")}` : `problem ${problem}`;
  const fields = writeFields(isCall ? { ...(args as Fields), options } : request);
  const last = remark === undefined ? "end" : `end ${remark}`;
  return [`plain ${VERSION} ${subject} ${fields.length}`, ...fields, last].join("\n");
}

export function readRequest(text: string, keepDigits = false): { request: Fields; remark: string } {
  if (text.startsWith("{")) throw new InputError("this is JSON, not the plain form");
  const words = new Words(text);
  const expect = (...due: string[]): string => {
    const word = words.next();
    if (word !== undefined && due.includes(word.toLowerCase())) return word.toLowerCase();
    throw new InputError(`${quoted(word)} stands where ${due.join(" or ")} is due`);
  };
  expect("plain");
  if (words.wholeNumber("the version") !== VERSION)
    throw new InputError(`this release reads version ${VERSION} only`);
  const [kind, name] = [expect("problem", "procedure"), words.next()];
  const subject = { [kind]: kind === "problem" ? name : name?.replace(/^(I+)-/i, "$1/") };
  const fields: Fields = {};
  const booleans = kind === "problem" ? PROBLEM_BOOLEANS : booleansOf(subject);
  const reading = { room: MOST_IN_REQUEST, booleans, keepDigits };
  for (let left = words.wholeNumber("the number of fields"); left > 0; left--)
    readField(expect(...shapes), words, fields, reading);
  expect("end");

  const { options, ...args } = fields;
  const rest = kind === "problem" ? fields : { args, ...(options !== undefined && { options }) };
  return { request: { ...subject, ...rest }, remark: words.restOfLine() };
}

export function writeReply(reply: Fields): string {
  const { unsupported, error, exit, status, results } = reply;
  const said = Object.entries({ error, exit, status }).filter(([, x]) => typeof x === "string");
  return [
    ...said.map(([word, text]) => `${word} ${String(text).replace(/\s+/g, " ")}`),
    ...(unsupported ? ["unsupported"] : writeFields(isRecord(results) ? results : reply)),
    "end",
  ].join("\n");
}

function wordAfter(key: string, words: Words): string {
  const word = words.next();
  if (word !== undefined && word.toLowerCase() !== "end") return word;
  throw new InputError(`${key} must be followed by a word`);
}

/** Throws an `InputError` that says why the text is no reply. */
export function readReply(text: string, request: Fields): Fields {
  if (text.startsWith("{")) throw new InputError("this is JSON, not the plain form");
  const words = new Words(text);
  const [said, fields]: Fields[] = [{}, {}];
  const reading = { room: MOST_IN_REPLY, booleans: booleansOf(request) };
  for (let word = words.next(); word?.toLowerCase() !== "end"; word = words.next()) {
    if (word === undefined) throw new InputError("it has no line with the word end");
    const key = word.toLowerCase();
    if (shapes.includes(key)) readField(key, words, fields, reading);
    else if (key === "exit" || key === "status") said[key] = wordAfter(key, words);
    else if (key === "error") said.error = words.restOfLine();
    else if (key === "unsupported")
      Object.assign(said, { unsupported: true, reason: words.restOfLine() || undefined });
    else {
      const read = count(Object.keys(fields).length, "field");
      throw new InputError(`after ${read}, ${quoted(word)} begins no part of a reply`);
    }
  }
  if (said.unsupported || "error" in said) return said;
  return "procedure" in request ? { exit: null, ...said, results: fields } : { ...said, ...fields };
}
