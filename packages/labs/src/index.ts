// Course labs: the catalogue, starting one in a folder, and grading it. What students import is in kit/.

export { LABS, type Lab, labNamed } from "./catalogue.ts";
export { type Installation, labIn, refreshTypePaths, startLab } from "./folder.ts";
export { type Grader, graderFor, type Report, type Result, type Selection } from "./grade.ts";
export { jsonReport, junitReport, textReport } from "./reports.ts";
export { watch } from "./watch.ts";
