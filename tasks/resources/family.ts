import type { Family } from "../../src/run/registry";

export default {
  task: {
    defaultexcludes: () => import("./defaultexcludes"),
  },
} satisfies Family;
