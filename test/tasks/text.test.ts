import { testCases } from "../support/cases";

testCases("text");
