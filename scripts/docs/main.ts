/** Writes the generated pages and the JSON Schema. With --check, fails if any is out of date. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { z } from "zod";
import { examples } from "../../harness/book/contributions.js";
import { contributionSchema } from "../../harness/book/schema.js";
import { verifyExample } from "../../harness/tables/verify.js";
import { descendantsPage } from "./descendants.js";
import { errataPage } from "./errata.js";
import { guidePage } from "./guide.js";
import { machinesPage } from "./machines.js";
import { proceduresPage } from "./procedures.js";
import { tablesPage } from "./tables.js";

const results = examples.map((example) => verifyExample(example));
const files = {
  "docs/procedures.md": proceduresPage(),
  "docs/guide.md": guidePage(),
  "docs/descendants.md": descendantsPage(),
  "docs/errata.md": errataPage(results),
  "docs/machines.md": machinesPage(),
  "docs/tables.md": tablesPage(results),
  "reference-data/schema.json": JSON.stringify(
    z.toJSONSchema(contributionSchema, { reused: "ref" }),
  ),
};

for (const [filepath, draft] of Object.entries(files)) {
  const text = await format(draft, { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes("--check")) writeFileSync(filepath, text);
  else if (!existsSync(filepath) || readFileSync(filepath, "utf8") !== text) {
    console.error(`${filepath} is out of date: run npm run docs`);
    process.exitCode = 1;
  }
}
