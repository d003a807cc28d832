// What the builds of one build file have made, as plain data that each leaves for the next.
import type { Stats } from "node:fs";
import type { Files } from "../world/files";
import type { World } from "../world/world";
import type { FileDigests } from "./file-digests";
import { StateFile } from "./state-file";

export const FOLDER = "folder";

/** What may become of an output. */
export interface Claim {
  /** A clean build would find it there, so it is written again but never hidden or removed. */
  isKept?: boolean;
  /** It is hidden like any other, but stays once no task makes it: it may be an earlier release. */
  outlasts?: boolean;
  /** Another task has changed it in place. */
  isEdited?: boolean;
}

export interface Output extends Claim {
  /** The digest that tsant left, where a link leads, or `FOLDER`. */
  content: string;
  /** That of a file, which a program may have changed since. */
  mode?: number;
}

/** What is at a path now. `stats` do not follow a link. */
export function outputOf(path: string, stats: Stats, files: Files, digests: FileDigests): Output | undefined {
  if (stats.isDirectory()) return { content: FOLDER };
  if (stats.isSymbolicLink()) return { content: `link ${files.disk.readLink(path).toString()}` };
  const content = digests.of(path, stats);
  return content === undefined ? undefined : { content, mode: stats.mode };
}

export type Access = "looked" | "read" | "listed";

/** All that a task went by, besides its key. */
export interface Inputs {
  readonly properties: [name: string, value: string | null][];
  readonly paths: [access: Access, path: string, state: string][];
}

/** What `<javac>` files its account under. */
export interface Compilation {
  readonly folder: string;
  readonly id: string;
  /** The folders of its packages are then the user's. */
  readonly holdsSources: boolean;
}

/** One run of a task. */
export interface Step {
  /** The digest of its element, and of the definitions and settings under which it ran. */
  readonly key: string;
  /** Its name, file and line, by which it is known after an edit. */
  readonly place: string;
  /** What its attributes say that it writes. */
  readonly destination: string;
  /** The targets that it ran in, outermost first. */
  targets: readonly string[];
  /** The targets of the main build that needed the outermost. */
  neededBy: readonly string[];
  /** A condition inside its target decided that it ran. */
  isGuarded: boolean;
  /** How many tasks that start programs came before it in the outermost target. */
  programsBefore: number;
  /** The folder that it is there to make, whether or not that was missing. */
  folder?: string | undefined;
  compilation?: Compilation | undefined;
  readonly outputs: Record<string, Output>;
  /** Only for a step whose outputs follow from these alone, and are as it left them. */
  inputs?: Inputs | undefined;
}

interface Stored {
  readonly steps: Step[];
  readonly markers: string[];
}

/** Says which step made which file. */
export class Ledger {
  readonly steps: Set<Step>;
  /** Paths that a condition missed, and that were there after the build though no step owns them. */
  readonly markers: Set<string>;
  private readonly forgotten = new Set<string>();
  /** What another build, which ran at the same time, has saved. */
  private concurrent: readonly Step[] = [];
  private readonly makers = new Map<string, Step>();
  private readonly file: StateFile<Stored>;
  /** A build that makes nothing leaves no ledger. */
  private isBlank: boolean;

  constructor(world: World, buildFile: string) {
    this.file = new StateFile(world, "ledger2", buildFile);
    const stored = this.file.read() ?? { steps: [], markers: [] };
    this.isBlank = stored.steps.length + stored.markers.length === 0;
    this.steps = new Set(stored.steps);
    this.markers = new Set(stored.markers);
    for (const step of this.steps) for (const path of Object.keys(step.outputs)) this.makers.set(path, step);
  }

  makerOf(path: string): Step | undefined {
    return this.makers.get(path);
  }

  outputAt(path: string): Output | undefined {
    return this.makers.get(path)?.outputs[path];
  }

  assign(path: string, output: Output, step: Step): void {
    this.forget(path);
    this.steps.add(step);
    this.makers.set(path, step);
    step.outputs[path] = output;
  }

  /** The step that made it will have to run again. */
  forget(path: string): void {
    const step = this.makers.get(path);
    if (!step) return;
    delete step.outputs[path];
    step.inputs = undefined;
    this.makers.delete(path);
    this.forgotten.add(path);
  }

  /** Whether it is saved. */
  save(): boolean {
    const isOfUse = (step: Step): boolean =>
      Boolean(step.inputs ?? step.folder ?? step.compilation ?? Object.keys(step.outputs).length);
    this.concurrent = this.file.read()?.steps ?? this.concurrent;
    const steps = [...this.steps, ...this.concurrent.map((step) => this.unknownPartOf(step))];
    const stored = { steps: steps.filter(isOfUse), markers: [...this.markers] };
    return (this.isBlank && stored.steps.length + stored.markers.length === 0) || this.write(stored);
  }

  private write(stored: Stored): boolean {
    this.isBlank = false;
    return this.file.write(stored);
  }

  /** This build took the other's new files for a user's. Left out, they would never be removed. */
  private unknownPartOf(step: Step): Step {
    const outputs = Object.entries(step.outputs).filter(
      ([path]) => !this.makers.has(path) && !this.forgotten.has(path),
    );
    return {
      ...step,
      outputs: Object.fromEntries(outputs),
      inputs: undefined,
      folder: undefined,
      compilation: undefined,
    };
  }
}
