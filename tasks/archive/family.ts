import type { Family } from "../../src/run/registry";

export default {
  resources: {
    zipentry: () => import("../../types/archives/zipentry"),
    zipfileset: () => import("../../types/archives/zipfileset"),
  },
} satisfies Family;
