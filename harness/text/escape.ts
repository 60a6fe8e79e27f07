const UNSAFE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** Text from a port or a file must not move the cursor, or turn the line round. */
export const escaped = (text: string): string =>
  text.replace(UNSAFE, (c) => `\\u{${c.codePointAt(0)?.toString(16)}}`);

/** For a message that has several lines of its own. */
export const escapedLines = (text: string): string => text.split("\n").map(escaped).join("\n");

/** For JSON on one line, which keeps its meaning. `JSON.stringify` escapes only those below U+0020. */
export const escapedJson = (json: string): string =>
  json.replace(UNSAFE, (c) =>
    c.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
