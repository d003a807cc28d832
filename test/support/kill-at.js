// Loaded with `node -r`. Counts the calls that change files, and sends this process KILL_SIGNAL (SIGKILL by default)
// at call number KILL_AT. A write is cut off halfway. Without KILL_AT, the last line of standard error is the count.
const fs = require("node:fs");

const moment = Number(process.env.KILL_AT);
const { writeSync } = fs;
let count = 0;

function writeHalf(name, [descriptor, data, offset = 0, length = data.length, position]) {
  if (typeof descriptor !== "number" || typeof data === "string") return;
  if (name === "writeSync") writeSync(descriptor, data, offset, length >> 1, position);
  if (name === "writeFileSync") writeSync(descriptor, data, 0, data.length >> 1);
}

const CHANGING = ["open", "write", "writeFile", "appendFile", "rename", "unlink", "rmdir", "mkdir", "utimes", "fchmod"];
for (const name of CHANGING.map((verb) => `${verb}Sync`)) {
  const real = fs[name];
  fs[name] = (...args) => {
    const [target, flags] = args;
    const isIdle = name === "openSync" ? !/[wa]/.test(flags) : target === 1 || target === 2;
    if (!isIdle && ++count === moment) {
      writeHalf(name, args);
      process.kill(process.pid, process.env.KILL_SIGNAL ?? "SIGKILL");
    }
    return real(...args);
  };
}
if (!moment) process.on("exit", () => writeSync(2, `\n${count}`));
