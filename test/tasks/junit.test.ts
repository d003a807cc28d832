import { testCases } from "../support/cases";

testCases("junit");
