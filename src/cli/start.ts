import { runAsProcess } from "../world/node-world";
import { allowTuning } from "../world/tuning";
import { main } from "./main";

// src/world/chunks.ts loads all later chunks through this.
export { untuned } from "../world/tuning";

allowTuning();
runAsProcess(main);
