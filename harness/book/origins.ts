/** What a printed figure may be, other than a result of the book's procedures. Apart from the schema, so that it loads no zod. */
export const origins = ["other-program", "true-value", "input", "rerun"] as const;

export type Origin = (typeof origins)[number];
