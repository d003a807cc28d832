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

const SEPARATOR = /[/\\]/g;
const LOW_BITS = 127;
const [A_NAME, A_TEST] = [1, 2];

/** The next segments of several patterns, as one test. */
class Segments {
  private readonly names = new Set<string>();
  private readonly tests: SegmentTest[] = [];
  /** By the low bits of a character: what a name that starts or ends with it may pass. Most names pass nothing. */
  private readonly starts = new Uint8Array(LOW_BITS + 1);
  private readonly ends = new Uint8Array(LOW_BITS + 1);

  constructor(steps: readonly Step[]) {
    const mark = (table: Uint8Array, code: number, kind: number): void =>
      void (table[code & LOW_BITS] = (table[code & LOW_BITS] ?? 0) | kind);
    for (const { segment, test } of steps) {
      const kind = hasWildcard(segment) ? A_TEST : A_NAME;
      if (kind === A_TEST) this.tests.push(test);
      else this.names.add(segment);
      if (!hasWildcard(segment.charAt(0))) mark(this.starts, segment.charCodeAt(0), kind);
      else if (!hasWildcard(segment.slice(-1))) mark(this.ends, segment.charCodeAt(segment.length - 1), kind);
      else this.starts.fill(A_NAME | A_TEST);
    }
  }

  take(name: string): boolean {
    const kinds =
      (this.starts[name.charCodeAt(0) & LOW_BITS] ?? 0) | (this.ends[name.charCodeAt(name.length - 1) & LOW_BITS] ?? 0);
    if (kinds === 0) return false;
    return this.names.has(name) || (kinds !== A_NAME && this.tests.some((test) => test(name)));
  }
}

/** How far a set of patterns has got at one folder. A scan walks these, and so never matches a whole path twice. */
export class Cursor {
  /** The path that led here matches. */
  readonly matches: boolean;
  /** Every path below matches. */
  readonly matchesAllBelow: boolean;
  /** The segments that take a pattern a step further, and those that complete one. */
  private readonly awaited: Segments;
  private readonly last: Segments;
  private afterOthers: Cursor | undefined;

  constructor(
    private readonly matcher: Matcher,
    private readonly steps: readonly Step[],
    reachedEnd: boolean,
  ) {
    this.matches = reachedEnd;
    this.matchesAllBelow = steps.some((step) => onlyStarsLeft(step));
    this.awaited = new Segments(steps.filter(({ segment }) => segment !== "**"));
    this.last = new Segments(steps.filter(({ next }) => onlyStarsLeft(next)));
  }

  get canMatchBelow(): boolean {
    return this.steps.length > 0;
  }

  /** The same as `enter(name).matches`, and much faster. */
  matchesChild(name: string): boolean {
    return this.matchesAllBelow || this.last.take(this.matcher.fold(name));
  }

  enter(name: string): Cursor {
    const folded = this.matcher.fold(name);
    // All the names that no pattern awaits lead to one place.
    return this.awaited.take(folded) ? this.after(folded) : (this.afterOthers ??= this.after(folded));
  }

  private after(folded: string): Cursor {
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

  /** The folders of the last path, each with its closing separator. */
  private readonly folders: { readonly path: string; readonly cursor: Cursor }[] = [];

  /** Whether any pattern matches the path. Fastest when paths of one folder come together. */
  matches(path: string): boolean {
    const { folders } = this;
    let folder = folders[folders.length - 1];
    for (; folder && !path.startsWith(folder.path); folder = folders[folders.length - 1]) folders.pop();
    let cursor = folder ? folder.cursor : this.root;
    let start = folder ? folder.path.length : 0;
    SEPARATOR.lastIndex = start;
    while (SEPARATOR.test(path)) {
      const end = SEPARATOR.lastIndex;
      if (end > start + 1 || start === 0) cursor = cursor.enter(end === 1 ? ROOT : path.slice(start, end - 1));
      folders.push({ path: path.slice(0, (start = end)), cursor });
    }
    return start === path.length ? cursor.matches : cursor.matchesChild(path.slice(start));
  }
}

const MAX_KEPT = 64;
const kept = new Map<string, Matcher>();

/** Most sets of a build have the same patterns, if only the default excludes, and a used matcher is faster than a new one. */
export function matcherOf(patterns: readonly string[], caseSensitive: boolean): Matcher {
  const key = JSON.stringify([caseSensitive, patterns]);
  let matcher = kept.get(key);
  if (matcher) return matcher;
  if (kept.size >= MAX_KEPT) kept.clear();
  kept.set(key, (matcher = new Matcher(patterns, caseSensitive)));
  return matcher;
}
