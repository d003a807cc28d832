import { pick, type Family } from "../../src/run/registry";

export default {
  type: {
    patternset: () => import("../patterns/patternset"),
  },
  resources: {
    dirset: () => import("./dirset"),
    filelist: () => import("./filelist"),
    fileset: () => import("./fileset"),
    path: () => import("./path"),
    difference: pick(() => import("./set-operations"), "difference"),
    file: () => import("./file"),
    intersect: pick(() => import("./set-operations"), "intersect"),
    mappedresources: () => import("./mappedresources"),
    propertyresource: () => import("./propertyresource"),
    propertyset: () => import("./propertyset"),
    resource: () => import("./basic-resource"),
    resources: () => import("./resources"),
    restrict: () => import("./restrict"),
    string: () => import("./string"),
    union: pick(() => import("./set-operations"), "union"),
  },
} satisfies Family;
