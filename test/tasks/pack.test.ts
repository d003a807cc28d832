import { testCases } from "../support/cases";

testCases("pack");
