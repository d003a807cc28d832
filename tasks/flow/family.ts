import { pick, type Family } from "../../src/run/registry";

export default {
  task: {
    ant: () => import("./ant"),
    antcall: () => import("./antcall"),
    bindtargets: () => import("./bindtargets"),
    description: () => import("./description"),
    fail: () => import("./fail"),
    import: () => import("./import"),
    include: pick(() => import("./import"), "include"),
    local: () => import("./local"),
    macrodef: () => import("./macrodef"),
    presetdef: () => import("./presetdef"),
    sequential: () => import("./sequential"),
  },
} satisfies Family;
