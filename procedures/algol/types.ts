/**
 * A number of the machine. The build replaces every operation on a `real` with that machine's, so
 * declare each variable as the listing does.
 */
export type real = number;

/** A whole number: the same on every machine. Dividing one by another with `/` gives a `real`. */
export type integer = number;
