import { qlTrials } from "./symmetric.js";

export default qlTrials(
  "II/3:tql1",
  "II/3:tql2",
  "the shift always converges, and no input is known on which rounding holds it up",
);
