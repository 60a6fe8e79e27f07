export interface TestCase {
  suite: string;
  name: string;
  failure?: string;
  skipped?: string;
}

/** XML 1.0 cannot hold most control characters, even as references. */
function escaped(text: string): string {
  return text
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd")
    .replace(/[<>&"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const having = (cases: readonly TestCase[], key: keyof TestCase): number =>
  cases.filter((test) => test[key] !== undefined).length;

const counts = (cases: readonly TestCase[]): string =>
  `tests="${cases.length}" failures="${having(cases, "failure")}" errors="0"`;

function testCase({ suite, name, failure, skipped }: TestCase): string {
  const inside =
    failure !== undefined
      ? `<failure message="${escaped(failure.split("\n")[0])}">${escaped(failure)}</failure>`
      : skipped !== undefined
        ? `<skipped message="${escaped(skipped)}"/>`
        : "";
  return `    <testcase classname="${escaped(suite)}" name="${escaped(name)}">${inside}</testcase>`;
}

/** A JUnit report, with the attributes that junit-10.xsd of Jenkins's xunit plugin allows. */
export function junit(name: string, cases: readonly TestCase[]): string {
  const suites = [...new Set(cases.map(({ suite }) => suite))].flatMap((suite) => {
    const own = cases.filter((test) => test.suite === suite);
    return [
      `  <testsuite name="${escaped(suite)}" ${counts(own)} skipped="${having(own, "skipped")}">`,
      ...own.map(testCase),
      "  </testsuite>",
    ];
  });
  const head = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="${escaped(name)}" ${counts(cases)}>`,
  ];
  return [...head, ...suites, "</testsuites>", ""].join("\n");
}
