import { testCases } from "../support/cases";

testCases("bridge");
