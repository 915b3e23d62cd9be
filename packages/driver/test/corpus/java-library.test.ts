import { testNatively } from "./natively.ts";

testNatively("java/library", ["cc", "javac"]);
