export { problemFamilies, type ProblemFamily } from "./families.js";
export { hardProblems } from "./hard.js";
export { judgeProblem } from "./judge.js";
export { problemNames, type Problem, type ProblemName } from "./problem.js";
