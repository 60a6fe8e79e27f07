import { qlTrials } from "./symmetric.js";

export default qlTrials(
  "II/4:imtql1",
  "II/4:imtql2",
  "only the underflow of the defect II/4:stall is known to reach it, and a sound port need not",
);
