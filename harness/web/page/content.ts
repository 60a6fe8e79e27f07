/** What `handbook report` has put in the page. */
import { contributionOf } from "../../book/order.js";
import { censusOf, type Census } from "../../tables/census.js";
import { totalsOf, type Totals } from "../../tables/results.js";
import type { Content } from "../content.js";

export const content: Content = JSON.parse(document.getElementById("content")!.textContent!);

export type Contribution = Content["contributions"][number];
export type Example = Content["examples"][number];

export const examplesOf = (id: string): Example[] =>
  content.examples.filter(({ contribution }) => contribution === id);

/** The textbook QR steps belong to no contribution, and stand with Francis's. */
export function homeOf(id: string): string {
  return contributionOf(id) === "QR" ? "Francis" : contributionOf(id);
}

export const proceduresOf = (id: string): Content["procedures"] =>
  content.procedures.filter((procedure) => contributionOf(procedure.id) === id);

export const machineNamed = (name: string): Content["machines"][number] =>
  content.machines.find((machine) => machine.name === name)!;

export const machineTitle = (name: string): string => machineNamed(name).title;

/** The machines that printed a contribution's examples. */
export const machinesOf = ({ id, machine }: Contribution): string[] => [
  ...new Set([machine, ...examplesOf(id).map((example) => example.machine)]),
];

export function totalsIn(contributions: readonly Contribution[]): Totals {
  return totalsOf(
    contributions.flatMap(({ id }) => examplesOf(id)).map(({ result }) => result),
    contributions.flatMap(({ omitted = [] }) => omitted),
  );
}

export const censusIn = (contributions: readonly Contribution[]): Census =>
  censusOf(contributions.flatMap(({ id }) => examplesOf(id)).map(({ result }) => result));
