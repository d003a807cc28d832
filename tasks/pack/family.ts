import { pick, type Family } from "../../src/run/registry";

export default {
  task: {
    bunzip2: pick(() => import("./unpack"), "bunzip2"),
    bzip2: pick(() => import("./pack"), "bzip2"),
    gunzip: pick(() => import("./unpack"), "gunzip"),
    gzip: pick(() => import("./pack"), "gzip"),
    tar: () => import("./tar"),
    unjar: () => import("./unzip"),
    untar: () => import("./untar"),
    unwar: () => import("./unzip"),
    unzip: () => import("./unzip"),
  },
  resources: {
    archives: () => import("../../types/pack/archives"),
    bzip2resource: pick(() => import("../../types/pack/compressed-resource"), "bzip2resource"),
    gzipresource: pick(() => import("../../types/pack/compressed-resource"), "gzipresource"),
    tarentry: () => import("../../types/pack/tarentry"),
    tarfileset: () => import("../../types/pack/tarfileset"),
  },
} satisfies Family;
