import { testCases } from "../support/cases";

testCases("core");
