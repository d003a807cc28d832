import type { Family } from "../../src/run/registry";

export default {
  resourceSelector: {
    name: () => import("./resource/name"),
  },
} satisfies Family;
