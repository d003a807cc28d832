import { BuildError } from "../../src/base/error";
import type { Context } from "../../src/run/context";
import type { JUnitArgs } from "./junit-schema";
import { classNamesIn, type TestClass } from "./test-elements";

/** Classes that run in one JVM. */
export type Group = readonly [TestClass, ...TestClass[]];

function inherit(test: TestClass, task: JUnitArgs): TestClass {
  return {
    ...test,
    fork: test.fork ?? task.fork ?? false,
    haltonerror: test.haltonerror ?? task.haltonerror ?? false,
    haltonfailure: test.haltonfailure ?? task.haltonfailure ?? false,
    errorproperty: test.errorproperty ?? task.errorproperty,
    failureproperty: test.failureproperty ?? task.failureproperty,
    filtertrace: test.filtertrace ?? task.filtertrace ?? true,
    formatters: [...task.formatters, ...test.formatters],
  };
}

/** The task's classes, in the lists within which they may share a JVM. Batches come before single tests. */
export function testLists(args: JUnitArgs): TestClass[][] {
  const batches = args.batches.map((batch) =>
    classNamesIn(batch.collections, /\.(java|class)$/).map((name) => inherit({ ...batch, name }, args)),
  );
  const singles = args.tests.map(({ name, ...test }) => {
    if (!name) throw new BuildError("test name must be specified");
    return inherit({ ...test, name }, args);
  });
  return args.forkmode === "perBatch" ? [...batches, singles] : [[...batches.flat(), ...singles]];
}

/** Forked classes share a JVM when their settings agree. The groups run in the order of a hash table of Ant's. */
function sharedGroups(tests: readonly TestClass[]): Group[] {
  const rank = (test: TestClass): number =>
    (test.filtertrace ? 1 : 0) + (test.haltonerror ? 2 : 0) + (test.haltonfailure ? 4 : 0);
  const groups = new Map<string, [TestClass, ...TestClass[]]>();
  for (const test of tests) {
    const key = JSON.stringify([rank(test), test.errorproperty, test.failureproperty]);
    if (groups.get(key)?.push(test) === undefined) groups.set(key, [test]);
  }
  return [...groups.values()].reverse().sort(([a], [b]) => rank(a) - rank(b));
}

/**
 * The groups in the order in which they start. Take the next only when the last has run: `if` and `unless` may name a
 * property that an earlier class sets. Groups that Ant queues until the end are added to `queue` instead.
 */
export function* schedule(lists: TestClass[][], args: JUnitArgs, queue: Group[], context: Context): Iterable<Group> {
  const results = new Set(lists.flat().flatMap((test) => [test.errorproperty, test.failureproperty]));
  const waits = (test: TestClass): boolean => [test.if, test.unless].some((name) => name && results.has(name));
  let unforked: TestClass[] = [];
  function* flush(): Iterable<Group> {
    const [first, ...rest] = unforked;
    unforked = [];
    if (first) yield [first, ...rest];
  }
  for (const list of lists) {
    const shared: TestClass[] = [];
    for (const test of list) {
      if (waits(test)) yield* flush();
      if (!context.allows(test)) continue;
      if (!test.fork) unforked.push(test);
      else if (args.forkmode !== "perTest") shared.push(test);
      else if (args.threads > 1) queue.push([test]);
      else {
        yield* flush();
        yield [test];
      }
    }
    queue.push(...sharedGroups(shared));
  }
  yield* flush();
}
