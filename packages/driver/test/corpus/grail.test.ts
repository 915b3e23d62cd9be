import { testNatively } from "./natively.ts";

testNatively("grail/run", ["cc"]);
