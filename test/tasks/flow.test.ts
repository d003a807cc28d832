import { testCases } from "../support/cases";

testCases("flow");
