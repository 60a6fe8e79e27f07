import { awkwardComplex, mixedParts, stallingComplex } from "../generators/hessenberg.js";
import { withSigns } from "../generators/signs.js";
import { judgeSpectrum } from "../judging/eigensystem.js";
import { hessenbergPart } from "../oracles/dense.js";
import { neverFails, rootLabel, type Roots } from "./hessenberg.js";
import { trial, type Trial } from "./trial.js";

const trials: Trial[] = [
  trial({
    procedure: "II/16:comlr",
    // What lies below the subdiagonal must be ignored.
    generate: (source, n) => ({
      n,
      macheps: source.macheps,
      hr: source.matrix(n),
      hi: source.matrix(n),
    }),
    special: [...awkwardComplex, ...mixedParts, stallingComplex].map(({ name, parts }) => ({
      name,
      args(source) {
        const { hr, hi } = parts(source);
        return { n: hr.length, macheps: source.macheps, hr, hi };
      },
    })),
    unreached: neverFails,
    judge({ hr, hi }, { wr, wi }: Roots, eps) {
      const a = { re: hessenbergPart(hr), im: hessenbergPart(hi) };
      const roots = { re: wr, im: wi };
      const [each, all] = judgeSpectrum(a, roots, rootLabel, eps);
      return { "each root": each, "all roots": all };
    },
  }),
];

export default trials.map(withSigns);
