import { qlTrials } from "./symmetric.js";

export default qlTrials(
  "II/4:imtql1",
  "II/4:imtql2",
  "only the underflow of the defect II/4:stall is known to reach it, and a sound port need not",
  {
    "the limit on iterations"({ tol, macheps }) {
      const underflowsSquared = (2 ** Math.floor(Math.log2(tol) / 2) * macheps) / 256;
      return { n: 4, d: [0, 0, 0, 0], e: [0, 1, underflowsSquared, underflowsSquared] };
    },
  },
);
