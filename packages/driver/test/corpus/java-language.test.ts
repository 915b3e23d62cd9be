import { testNatively } from "./natively.ts";

testNatively("java/language", ["cc", "javac"]);
