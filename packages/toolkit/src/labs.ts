// `grail-toolkit/labs`: each lab's interface, and its helpers. The grader hands a student this same list.

export * from "@grail/labs/kit/index";
