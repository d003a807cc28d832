import { text } from "../../src/run/attributes";
import { isDefined } from "../../src/run/lookup";
import { defineCondition, given } from "./define";

export default defineCondition({
  help: "Holds if a task, type or macro of this name is defined.",
  attributes: { name: text("The name."), uri: text("Its namespace.", { default: "" }) },
  holds: ({ name, uri }, context) => isDefined(context, { uri, localName: given(name, "No type specified") }),
});
