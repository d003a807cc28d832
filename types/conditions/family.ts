import { pick, type Family } from "../../src/run/registry";

export default {
  condition: {
    and: pick(() => import("./logic"), "and"),
    antversion: pick(() => import("./versions"), "antversion"),
    canCreateSymlink: pick(() => import("./disk"), "canCreateSymlink"),
    contains: pick(() => import("./values"), "contains"),
    equals: pick(() => import("./values"), "equals"),
    filesmatch: pick(() => import("./content"), "filesmatch"),
    hasfreespace: pick(() => import("./disk"), "hasfreespace"),
    isfailure: pick(() => import("./values"), "isfailure"),
    isfalse: pick(() => import("./values"), "isfalse"),
    isfileselected: () => import("./isfileselected"),
    islastmodified: () => import("./islastmodified"),
    isreference: () => import("./isreference"),
    isset: pick(() => import("./values"), "isset"),
    istrue: pick(() => import("./values"), "istrue"),
    javaversion: pick(() => import("./versions"), "javaversion"),
    not: pick(() => import("./logic"), "not"),
    or: pick(() => import("./logic"), "or"),
    os: () => import("./os"),
    resourcecontains: pick(() => import("./content"), "resourcecontains"),
    resourceexists: pick(() => import("./content"), "resourceexists"),
    resourcesmatch: pick(() => import("./content"), "resourcesmatch"),
    typefound: () => import("./typefound"),
    xor: pick(() => import("./logic"), "xor"),
  },
} satisfies Family;
