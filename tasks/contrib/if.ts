import { BuildError } from "../../src/base/error";
import { defineTask, defineRecord } from "../../src/run/schema";
import { many, one } from "../../src/run/slots";
import type { Condition } from "../../types/kinds";
import { DETACHED_CONDITION } from "../bridge/condition";
import { block, runBlock } from "./block";

function holds([only, ...more]: readonly Condition[], element: string): boolean {
  if (more.length > 0) throw new BuildError(`You must not nest more than one condition into <${element}>`);
  if (!only) throw new BuildError(`You must nest a condition into <${element}>`);
  return only.holds();
}

const elseif = defineRecord({
  help: "A further condition, tried if none before it holds.",
  nested: {
    conditions: many(DETACHED_CONDITION),
    branch: one("You must not nest more than one <then> into <elseif>", { then: block }),
  },
});

export default defineTask({
  help: "Runs the tasks that belong to the first condition that holds.",
  touches: "nothing",
  nested: {
    conditions: many(DETACHED_CONDITION),
    branch: one("You must not nest more than one <then> into <if>", { then: block }),
    others: many({ elseif }),
    otherwise: one("You must not nest more than one <else> into <if>", { else: block }),
  },
  run(args, context) {
    const chosen = holds(args.conditions, "if") ? args : args.others.find((it) => holds(it.conditions, "elseif"));
    return runBlock(chosen ? chosen.branch : args.otherwise, context);
  },
});
