import { testCases } from "../support/cases";

testCases("jdk-tools");
