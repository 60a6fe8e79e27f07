/** Looks up the descendants of a procedure, and the ancestors of a routine of EISPACK or LAPACK. */
import { descents, drivers, libraries, type Library } from "./descendants.js";

export interface Descendants {
  library: Library;
  routines: string[];
  /** The drivers that call any of them. */
  drivers: string[];
  /** What changed on the way, beyond the library's own conventions. */
  changes?: string;
}

export interface Ancestors {
  library: Library;
  routine: string;
  /** Each procedure, with those of its descendants that the routine is or calls. */
  ancestors: { procedure: string; through: string[] }[];
}

/** The routine, and what it calls if it is a driver. */
function reach(library: Library, routine: string): string[] {
  const called = Object.hasOwn(drivers[library], routine) ? drivers[library][routine] : "";
  return [routine, ...(called.match(/\w+/g) ?? []).flatMap((one) => reach(library, one))];
}

export function descendantsOf(id: string): Descendants[] {
  const descent = descents.find(({ procedures }) => procedures.includes(id));
  return libraries.flatMap((library) => {
    if (!descent?.[library]) return [];
    const [names, changes] = descent[library];
    const routines = names.split(" ");
    const calling = Object.keys(drivers[library]).filter(
      (driver) =>
        !routines.includes(driver) && reach(library, driver).some((one) => routines.includes(one)),
    );
    return [{ library, routines, drivers: calling, changes }];
  });
}

/** Every routine and driver of the library that has an ancestor, in alphabetical order. */
export function routinesOf(library: Library): string[] {
  const own = descents.flatMap((descent) => descent[library]?.[0].split(" ") ?? []);
  return [...new Set([...own, ...Object.keys(drivers[library])])].sort();
}

/** Case does not matter, and LAPACK's single-precision names lead to the double-precision ones. */
export function ancestorsOf(name: string): Ancestors | undefined {
  const given = name.trim().toLowerCase();
  const double = given.replace(/^s/, "d").replace(/^c/, "z");
  const library = libraries.find((one) =>
    routinesOf(one).includes(one === "LAPACK" ? double : given),
  );
  if (!library) return undefined;
  const routine = library === "LAPACK" ? double : given;
  const reached = reach(library, routine);
  const ancestors = descents.flatMap((descent) => {
    const through = descent[library]?.[0].split(" ").filter((one) => reached.includes(one)) ?? [];
    return through.length > 0
      ? descent.procedures.map((procedure) => ({ procedure, through }))
      : [];
  });
  return { library, routine, ancestors };
}
