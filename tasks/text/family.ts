import type { Family } from "../../src/run/registry";

export default {
  task: {
    echo: () => import("./echo"),
  },
} satisfies Family;
