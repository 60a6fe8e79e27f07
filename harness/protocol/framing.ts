/** Cuts a stream of text into the protocol's messages, in either of its forms. */

export type Form = "json" | "plain";

/** A line of JSON ends a plain message too, so that the wrong form is told at once. */
const endsMessage: Record<Form, (line: string) => boolean> = {
  json: () => true,
  plain: (line) => /^\s*(end(\s|$)|\{)/i.test(line),
};

/** Enough of a line to tell whether it ends a message. */
const HEAD = 200;

export class Framer {
  private message = "";
  private line = "";
  private tooLong = false;

  /** `limit` is the most characters that a message may have. */
  constructor(
    private readonly form: Form,
    private readonly limit: number = Infinity,
  ) {}

  /** Whether a message has begun, and not ended. */
  get isUnfinished(): boolean {
    return /\S/.test(this.message) || /\S/.test(this.line);
  }

  /**
   * The messages that this text completes. One that is too long gives `null` as soon as it passes
   * the limit, for it may never end, and the rest of it is dropped.
   */
  *push(text: string): Generator<string | null> {
    const pieces = text.split(/\r\n?|\n/);
    for (const [k, piece] of pieces.entries()) {
      this.line += piece;
      if (!this.tooLong && this.message.length + this.line.length > this.limit) {
        this.tooLong = true;
        yield null;
      }
      if (this.tooLong) [this.message, this.line] = ["", this.line.slice(0, HEAD)];
      if (k === pieces.length - 1) return;
      const ends = endsMessage[this.form](this.line);
      this.message += `${this.line}\n`;
      this.line = "";
      if (ends) yield* this.end();
    }
  }

  /** What is left when the text ends. Trimming also removes a byte-order mark. */
  *end(): Generator<string> {
    const message = this.tooLong ? "" : (this.message + this.line).trim();
    [this.message, this.line, this.tooLong] = ["", "", false];
    if (message !== "") yield message;
  }
}

export function messagesIn(text: string, form: Form): string[] {
  const framer = new Framer(form);
  return [...framer.push(text), ...framer.end()] as string[];
}
