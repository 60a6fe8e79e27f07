/** Text from the source or the data, safe in a Markdown paragraph or table cell. */
export function escaped(text: string): string {
  return text.replace(/[\\|*_<]/g, "\\$&");
}

export function table(
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): string {
  return [header, header.map(() => "---"), ...rows]
    .map((row) => `| ${row.join(" | ")} |`)
    .join("\n");
}

/** A page of paragraphs, marked as generated. */
export function page(from: string, blocks: readonly string[]): string {
  return [`<!-- Generated from ${from} by \`npm run docs\`. -->`, ...blocks].join("\n\n") + "\n";
}
