import { flag } from "../../src/run/attributes";
import { defineType } from "../../src/run/schema";
import { many } from "../../src/run/slots";
import { RESOURCES } from "../kinds";
import { Collection, membersOf } from "./collection";

export default defineType({
  help: "The members of the nested collections, in order and with repeats. Its refid may name any collection.",
  attributes: { cache: flag("Works the members out once, at first use.") },
  nested: { sources: many(RESOURCES) },
  refid: { noun: "ResourceCollection", is: RESOURCES.is },
  create: (args, context) => new Collection(context, args, () => membersOf(args.sources)),
});
