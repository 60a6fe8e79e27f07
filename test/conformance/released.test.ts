import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { isReleased } from "../../harness/conformance/cases/additions.js";
import { allCases } from "../../harness/conformance/cases/subjects.js";
import { stringify } from "../../harness/protocol/values.js";

// Baselines name these cases, and files of replies answer them in this order. A new case goes into
// cases/additions.ts. The digests are of what `handbook cases` wrote in the release 0ac8c97.
test.each([
  ["double", 4743, "e764d59664efe718"],
  ["single", 4227, "f21d3a55b8b0b017"],
])(
  "the released cases keep their ids, order and inputs in %s precision",
  (precision, count, digest) => {
    const cases = [...allCases({ precision })].filter(isReleased);
    expect(cases).toHaveLength(count);
    const lines = cases.map(({ id, request }) => `${id} ${stringify(request)}\n`);
    expect(createHash("sha256").update(lines.join("")).digest("hex").slice(0, 16)).toBe(digest);
  },
);
