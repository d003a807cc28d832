import { defineType, instanceOf } from "../../src/run/schema";
import { many } from "../../src/run/slots";
import { RESOURCE_SELECTOR } from "../kinds";
import { cacheAttribute, Collection, oneCollection, required } from "./collection";

class Restrict extends Collection {}

export default defineType({
  help: "The members of a collection that all nested resource selectors select.",
  attributes: { cache: cacheAttribute },
  nested: { source: oneCollection("restrict"), selectors: many(RESOURCE_SELECTOR) },
  refid: instanceOf(Restrict),
  create: ({ cache, source, selectors }, context) =>
    new Restrict(context, { cache, sources: source && [source] }, () =>
      required(source, "restrict")
        .resources()
        .filter((resource) => selectors.every((selector) => selector.selects(resource))),
    ),
});
