import type { Family } from "../../src/run/registry";

export default {
  task: {
    description: () => import("./description"),
    fail: () => import("./fail"),
  },
} satisfies Family;
