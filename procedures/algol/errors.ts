/** The base of every error that this package throws on purpose. Its message is fit to show. */
export class HandbookError extends Error {
  override name: string = "HandbookError";
}

/** What the caller gave cannot be used: an argument, a request or a file. Nothing was overwritten. */
export class InputError extends HandbookError {
  override name: string = "InputError";
}

/** The run cannot go on: overflow, division by zero, or a loop that would never end. */
export class Halt extends HandbookError {
  override name: string = "Halt";

  constructor(
    readonly reason: string,
    readonly procedure?: string,
  ) {
    super(procedure === undefined ? reason : `${procedure}: ${reason}`);
  }
}

/** Gives an error that stands in for another its cause, and the place where that was thrown. */
export function inPlaceOf<E extends Error>(cause: Error, error: E): E {
  const frames = /\n +at [^]*/.exec(cause.stack ?? "");
  if (frames) error.stack = `${error.name}: ${error.message}${frames[0]}`;
  return Object.defineProperty(error, "cause", {
    value: cause,
    writable: true,
    configurable: true,
  });
}

/** A procedure left by one of its exits, and the caller gave no label to go to. */
export class Exit extends HandbookError {
  override name: string = "Exit";

  constructor(
    readonly procedure: string,
    readonly label: string,
    meaning: string,
  ) {
    super(`${procedure}: ${label}: ${meaning}`);
  }
}

/** A driver's problem is well formed, but has no answer that this machine can give. */
export class NoAnswer extends HandbookError {
  override name: string = "NoAnswer";

  constructor(
    readonly reason: "singular" | "not-positive-definite" | "out-of-range" | "no-route",
    message: string,
  ) {
    super(message);
  }
}
