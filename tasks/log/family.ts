import type { Family } from "../../src/run/registry";

export default { task: { record: () => import("./record") } } satisfies Family;
