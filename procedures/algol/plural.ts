/** With a comma between the thousands. */
export const withCommas = (n: number): string => String(n).replace(/\B(?=(\d{3})+$)/g, ",");

/** A number with its noun: "1 row", "2,970 values". It stands here so that every layer can use it. */
export function count(n: number, one: string, many: string = `${one}s`): string {
  return `${withCommas(n)} ${n === 1 ? one : many}`;
}
