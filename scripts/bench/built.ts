/** The built package, with the types of its source: the benchmark must not time the source. */
const built = (file: string): URL => new URL(`../../dist/${file}`, import.meta.url);

export const command = built("harness/cli/main.js");

export const library = (): Promise<typeof import("../../procedures/index.js")> =>
  import(built("ieee.js").href);

export const drivers = (): Promise<typeof import("../../procedures/drivers/index.js")> =>
  import(built("procedures/drivers/index.js").href);
