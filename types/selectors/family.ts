import type { Family } from "../../src/run/registry";

export default {} satisfies Family;
