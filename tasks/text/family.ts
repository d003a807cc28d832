import type { Family } from "../../src/run/registry";

export default {
  task: {
    concat: () => import("./concat"),
    echo: () => import("./echo"),
    filter: () => import("./filter"),
    loadfile: () => import("./loadfile"),
    loadresource: () => import("./loadresource"),
  },
} satisfies Family;
