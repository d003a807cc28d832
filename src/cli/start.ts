import { runAsProcess } from "../world/node-world";
import { main } from "./main";

runAsProcess(main);
