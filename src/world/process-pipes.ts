import { Socket } from "node:net";
import type { Readable } from "node:stream";
import type { World } from "./world";

/** A child's three standard streams, made before it starts. */
export interface Pipes {
  /** The child's ends. Close them once it has started. */
  readonly descriptors: readonly [number | "ignore", number, number];
  readonly output: Readable;
  readonly error: Readable;
}

function openPipe({ files: { fs } }: World, path: string): [Readable, number] {
  const fd = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  return [new Socket({ fd, readable: true, writable: false }), fs.openSync(path, "w")];
}

/** The input as a file that has lost its name before it gets its content. */
function openInput({ files: { fs } }: World, path: string, input: Iterable<Buffer>): number {
  const writer = fs.openSync(path, "wx", 0o600);
  try {
    const reader = fs.openSync(path, "r");
    fs.unlinkSync(path);
    for (const chunk of input) fs.writeFileSync(writer, chunk);
    return reader;
  } finally {
    fs.closeSync(writer);
  }
}

/**
 * Node connects a child through sockets, which Linux cannot open by name: `echo > /dev/stderr` and `cat /dev/stdin`
 * fail on them, though they work under Ant. This makes real pipes. Undefined where they are not needed or not to be had.
 */
export function makePipes(world: World, input: Iterable<Buffer> | undefined): Pipes | undefined {
  const { files, platform } = world;
  const temporary = world.os().tmpdir();
  if (platform.name !== "linux" || !files.can("write", temporary)) return undefined;
  const folder = files.fs.mkdtempSync(platform.child(temporary, "tsant-pipes-"));
  try {
    const made = world.processes().spawnSync("mkfifo", ["output", "error"], { cwd: folder, stdio: "ignore" });
    if (made.status !== 0) return undefined;
    const stdin = input ? openInput(world, platform.child(folder, "input"), input) : "ignore";
    const [output, stdout] = openPipe(world, platform.child(folder, "output"));
    const [error, stderr] = openPipe(world, platform.child(folder, "error"));
    return { descriptors: [stdin, stdout, stderr], output, error };
  } finally {
    files.fs.rmSync(folder, { recursive: true, force: true });
  }
}
