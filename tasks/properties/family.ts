import { pick, type Family } from "../../src/run/registry";

export default {
  task: {
    antversion: pick(() => import("../../types/conditions/versions"), "antversionTask"),
    available: () => import("./available"),
    basename: () => import("./basename"),
    condition: () => import("./condition"),
    dirname: () => import("./dirname"),
    length: () => import("./length"),
    pathconvert: () => import("./pathconvert"),
    property: () => import("./property"),
    resourcecount: () => import("./resourcecount"),
    tstamp: () => import("./tstamp"),
    uptodate: () => import("./uptodate"),
  },
  condition: {
    available: pick(() => import("./available"), "condition"),
    length: pick(() => import("./length"), "condition"),
    resourcecount: pick(() => import("./resourcecount"), "condition"),
    uptodate: pick(() => import("./uptodate"), "condition"),
  },
} satisfies Family;
