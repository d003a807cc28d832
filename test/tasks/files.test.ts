import { testCases } from "../support/cases";

testCases("files");
