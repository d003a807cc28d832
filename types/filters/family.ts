import type { Family } from "../../src/run/registry";

export default {
  type: {
    filterchain: () => import("./filterchain"),
  },
} satisfies Family;
