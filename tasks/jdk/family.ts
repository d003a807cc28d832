import type { Family } from "../../src/run/registry";

export default {
  task: {
    genkey: () => import("./genkey"),
    signjar: () => import("./signjar"),
    verifyjar: () => import("./verifyjar"),
  },
} satisfies Family;
