import { pick, type Family } from "../../src/run/registry";

export default {
  type: {
    filterchain: () => import("./filterchain"),
    filterset: () => import("./filterset"),
    regexp: () => import("./regexp"),
    substitution: pick(() => import("./regexp"), "substitution"),
  },
  resources: {
    concat: () => import("./concatenation"),
  },
} satisfies Family;
