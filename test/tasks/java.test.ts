import { testCases } from "../support/cases";

testCases("java");
