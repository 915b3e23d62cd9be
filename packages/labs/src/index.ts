// Course labs: the catalogue, starting one in a folder, and grading it. What students import is in kit/.

export { LABS, labNamed } from "./catalogue.ts";
export { type Installation, labIn, refreshTypePaths, startLab } from "./folder.ts";
export { graderFor } from "./grade.ts";
export { jsonReport, junitReport, textReport } from "./reports.ts";
export { watch } from "./watch.ts";
