import { pick, type Family } from "../../src/run/registry";

export default {
  task: {
    depend: () => import("./depend"),
    genkey: () => import("./genkey"),
    javadoc: () => import("./javadoc"),
    javadoc2: pick(() => import("./javadoc"), "javadoc2"),
    signjar: () => import("./signjar"),
    verifyjar: () => import("./verifyjar"),
  },
} satisfies Family;
