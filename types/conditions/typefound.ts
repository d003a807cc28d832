import { text } from "../../src/run/attributes";
import { qualifiedName } from "../../src/run/lookup";
import { defineCondition, given } from "./define";

export default defineCondition({
  help: "Holds if a task, type or macro of this name is defined.",
  attributes: { name: text("The name."), uri: text("Its namespace.", { default: "" }) },
  holds({ name, uri }, { build, frame }) {
    if (uri === "antlib:org.apache.tools.ant.types.conditions") return build.registry.has("condition", name ?? "");
    const key = qualifiedName({ uri, localName: given(name, "No type specified") });
    return (
      frame.definitions.has(key) ||
      ["task", "type", "resources", "mapper"].some((table) => build.registry.has(table, key))
    );
  },
});
