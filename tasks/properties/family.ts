import type { Family } from "../../src/run/registry";

export default {
  task: {
    property: () => import("./property"),
  },
} satisfies Family;
