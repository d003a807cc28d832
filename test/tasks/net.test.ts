import { testCases } from "../support/cases";

testCases("net");
