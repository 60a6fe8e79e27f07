import load from "#built/listings";
import type { BareListing } from "./listing-types.js";

export const listings: readonly BareListing[] = (load as () => BareListing[])();

/** The bare listing of the procedure with that id. */
export function listingOf(id: string): BareListing {
  const listing = listings.find((one) => one.id === id);
  if (!listing) throw new Error(`no source file declares ${id}`);
  return listing;
}
