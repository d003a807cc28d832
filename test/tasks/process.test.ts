import { testCases } from "../support/cases";

testCases("process");
