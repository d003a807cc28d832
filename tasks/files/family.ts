import type { Family } from "../../src/run/registry";

export default {
  task: {
    mkdir: () => import("./mkdir"),
  },
} satisfies Family;
