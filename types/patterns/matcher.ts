import { compileSegment, hasWildcard, type SegmentTest } from "./segment";

/** What is left of a pattern: its next segment and the rest. `undefined` is the end of a pattern. */
interface Step {
  readonly id: number;
  readonly segment: string;
  readonly test: SegmentTest;
  readonly next: Step | undefined;
}

/** Stands for the root of an absolute path, so that only an absolute pattern matches one. */
const ROOT = "/";

function segmentsOf(path: string, separators: RegExp): string[] {
  const segments = path.split(separators).filter((segment) => segment !== "");
  return separators.test(path.charAt(0)) ? [ROOT, ...segments] : segments;
}

function onlyStarsLeft(step: Step | undefined): boolean {
  while (step?.segment === "**") step = step.next;
  return step === undefined;
}

/** How far a set of patterns has got at one folder. A scan walks these, and so never matches a whole path twice. */
export class Cursor {
  /** The path that led here matches. */
  readonly matches: boolean;
  /** Every path below matches. */
  readonly matchesAllBelow: boolean;
  private readonly lastNames = new Set<string>();
  private readonly lastTests: SegmentTest[] = [];

  constructor(
    private readonly matcher: Matcher,
    private readonly steps: readonly Step[],
    reachedEnd: boolean,
  ) {
    this.matches = reachedEnd;
    this.matchesAllBelow = steps.some((step) => onlyStarsLeft(step));
    for (const step of steps.filter(({ next }) => onlyStarsLeft(next))) {
      if (hasWildcard(step.segment)) this.lastTests.push(step.test);
      else this.lastNames.add(step.segment);
    }
  }

  get canMatchBelow(): boolean {
    return this.steps.length > 0;
  }

  /** The same as `enter(name).matches`, and much faster. */
  matchesChild(name: string): boolean {
    if (this.matchesAllBelow) return true;
    const folded = this.matcher.fold(name);
    if (this.lastNames.has(folded)) return true;
    for (const test of this.lastTests) if (test(folded)) return true;
    return false;
  }

  enter(name: string): Cursor {
    const folded = this.matcher.fold(name);
    const reached: (Step | undefined)[] = [];
    for (const step of this.steps) {
      if (step.segment === "**") reached.push(step);
      else if (step.test(folded)) reached.push(step.next);
    }
    return this.matcher.cursorAt(reached);
  }
}

/** Ant patterns: `*` and `?` within a name, `**` for any number of folders. Both slashes separate. */
export class Matcher {
  readonly root: Cursor;
  private readonly cursors = new Map<string, Cursor>();

  constructor(
    patterns: readonly string[],
    private readonly caseSensitive: boolean = true,
  ) {
    let id = 0;
    const firstSteps = patterns.map((pattern) =>
      segmentsOf(this.fold(/[/\\]$/.test(pattern) ? `${pattern}**` : pattern), /[/\\]/).reduceRight<Step | undefined>(
        (next, segment) => ({ id: id++, segment, test: compileSegment(segment), next }),
        undefined,
      ),
    );
    this.root = this.cursorAt(firstSteps);
  }

  fold(name: string): string {
    return this.caseSensitive ? name : name.toLowerCase();
  }

  cursorAt(reached: readonly (Step | undefined)[]): Cursor {
    const steps = new Set<Step>();
    let reachedEnd = false;
    for (let step of reached) {
      // `**` may also stand for no folder at all.
      for (; step?.segment === "**"; step = step.next) steps.add(step);
      if (step) steps.add(step);
      else reachedEnd = true;
    }
    const key = `${reachedEnd}${[...steps].map(({ id }) => id).join()}`;
    let cursor = this.cursors.get(key);
    if (!cursor) this.cursors.set(key, (cursor = new Cursor(this, [...steps], reachedEnd)));
    return cursor;
  }

  /** Where the patterns stand inside a folder. */
  cursorIn(path: string): Cursor {
    return segmentsOf(path, /[/\\]/).reduce((cursor, segment) => cursor.enter(segment), this.root);
  }

  private folder = { path: "", cursor: undefined as Cursor | undefined };

  /** Whether any pattern matches the path. Fastest when paths of one folder come together. */
  matches(path: string): boolean {
    const cut = Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1;
    const [parent, name] = [path.slice(0, cut), path.slice(cut)];
    if (!this.folder.cursor || this.folder.path !== parent) {
      this.folder = {
        path: parent,
        cursor: this.cursorIn(parent),
      };
    }
    const cursor = this.folder.cursor ?? this.root;
    return name === "" ? cursor.matches : cursor.matchesChild(name);
  }
}
