import { awkward, cancelling, stallingReal, unsetBelow } from "../generators/hessenberg.js";
import type { Source } from "../generators/random.js";
import { withSigns } from "../generators/signs.js";
import { judgeSpectrum } from "../judging/eigensystem.js";
import { asComplex } from "../oracles/complex.js";
import { hessenbergPart, type Dense } from "../oracles/dense.js";
import { judgePairs, neverFails, rootLabel, type Roots } from "./hessenberg.js";
import { trial, type Trial } from "./trial.js";

const argsFor = ({ macheps }: Source, h: Dense): { n: number; macheps: number; h: Dense } => ({
  n: h.length,
  macheps,
  h,
});

const trials: Trial[] = [
  trial({
    procedure: "II/14:hqr",
    // What lies below the subdiagonal must be ignored.
    generate: (source, n) => argsFor(source, source.matrix(n)),
    special: Object.entries({ ...awkward, ...cancelling, ...stallingReal }).map(([name, make]) => ({
      name,
      args: (source) => argsFor(source, unsetBelow(make(source))),
    })),
    unreached: neverFails,
    judge({ h }, r: Roots & { cnt?: number[] }, eps) {
      const [a, roots] = [asComplex(hessenbergPart(h)), { re: r.wr, im: r.wi }];
      const [each, all] = judgeSpectrum(a, roots, rootLabel, eps);
      return { "each root": each, "all roots": all, ...judgePairs(r) };
    },
  }),
];

export default trials.map(withSigns);
