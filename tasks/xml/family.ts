import { pick, type Family } from "../../src/run/registry";

export default {
  task: {
    schemavalidate: () => import("./schemavalidate"),
    style: pick(() => import("./xslt"), "style"),
    xmlvalidate: () => import("./xmlvalidate"),
    xslt: () => import("./xslt"),
  },
} satisfies Family;
