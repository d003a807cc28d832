import type { Family } from "../../src/run/registry";

export default {
  task: {
    ear: () => import("./ear"),
    jar: () => import("./jar"),
    manifest: () => import("./manifest"),
    war: () => import("./war"),
    zip: () => import("./zip"),
  },
  resources: {
    zipentry: () => import("../../types/archives/zipentry"),
    zipfileset: () => import("../../types/archives/zipfileset"),
  },
} satisfies Family;
