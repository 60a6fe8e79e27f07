/** The contribution that an id such as "II/14:hqr" belongs to. */
export function contributionOf(id: string): string {
  return id.split(":")[0];
}

/** Sorts ids as the book does: Part I, Part II, then what is not in the book. */
export function inBookOrder(a: string, b: string): number {
  const rank = (id: string): number => {
    const [, part, number] = /^(II?)\/(\d+)/.exec(id) ?? [];
    return part ? 100 * part.length + Number(number) : id.startsWith("Francis") ? 300 : 400;
  };
  return rank(a) - rank(b);
}

/** Names are matched without regard to case or spaces. */
export function simplified(name: string): string {
  return name.replace(/\s/g, "").toLowerCase();
}
