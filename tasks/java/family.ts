import type { Family } from "../../src/run/registry";

export default {
  task: {
    java: () => import("./java"),
    javac: () => import("./javac"),
  },
  type: {
    assertions: () => import("../../types/java/assertions"),
  },
} satisfies Family;
