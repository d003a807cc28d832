import fc from "fast-check";
import { substitute } from "../../src/project/macro";

const text = fc.string({ unit: fc.constantFrom("@", "{", "}", "a", "A", "$") });
const settings = { seed: 1, numRuns: 500 };

test("doubling every @ keeps a text from substitution", () => {
  const values = new Map([["a", "value"]]);
  fc.assert(
    fc.property(text, (given) => substitute(given.replaceAll("@", "@@"), values) === given),
    settings,
  );
});

test("a value is inserted as it is", () => {
  fc.assert(
    fc.property(text, (value) => substitute("<@{A}>", new Map([["a", value]])) === `<${value}>`),
    settings,
  );
});
