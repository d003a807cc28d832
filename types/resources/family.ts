import type { Family } from "../../src/run/registry";

export default {
  type: {
    patternset: () => import("../patterns/patternset"),
  },
  resources: {
    dirset: () => import("./dirset"),
    filelist: () => import("./filelist"),
    fileset: () => import("./fileset"),
    path: () => import("./path"),
  },
} satisfies Family;
