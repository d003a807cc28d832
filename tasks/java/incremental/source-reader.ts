import { sha256 } from "../../../src/cache/sha256";
import { findCharset, type Charset } from "../../../src/javalike/charset";
import { isName, javaTokens, outlineOf, type JavaOutline } from "../../../src/javalike/java-source";
import type { Context } from "../../../src/run/context";
import type { JavaSource } from "../javac-sources";
import { classNameOf } from "./folders";
import type { Outline } from "./ledger";

/** The word by which a source names a class: `C` for `p/A$C`. */
export function simpleName(name: string): string {
  return /([^/$]*)\$*$/.exec(name)?.[1] ?? "";
}

/** The heads of the methods that may have a final parameter. No class file need show that, but a subclass's bridge copies it. */
function finalParameters(declarations: string): string {
  const mayHaveOne = (head: string): boolean => /[()]/.test(head) && head.includes("final", head.search(/[()]/));
  return declarations.split(/[;{}]/).filter(mayHaveOne).join();
}

/** Reads each source at most once for each question. One that cannot be read is empty, and the compiler says why. */
export class SourceReader {
  private readonly charset: Charset;
  private readonly outlines = new Map<string, JavaOutline>();
  private readonly digests = new Map<string, Outline>();
  private readonly names = new Map<string, Set<string>>();

  constructor(
    encoding: string | undefined,
    private readonly context: Context,
  ) {
    this.charset = (encoding === undefined ? undefined : findCharset(encoding)) ?? context.defaultCharset;
  }

  tokens(file: string): string[] {
    const { files } = this.context;
    return files.can("read", file) ? javaTokens(this.charset.decode(files.read(file))) : [];
  }

  outline(file: string): JavaOutline {
    const outline = this.outlines.get(file) ?? outlineOf(this.tokens(file));
    this.outlines.set(file, outline);
    return outline;
  }

  outlineDigests(file: string): Outline {
    const known = this.digests.get(file);
    if (known) return known;
    const { declarations, derivedConstants } = this.outline(file);
    const digestOf = (text: string): string => text && sha256(text).slice(0, 24);
    const digests = [
      digestOf(declarations),
      digestOf(derivedConstants),
      digestOf(finalParameters(declarations)),
    ] as const;
    this.digests.set(file, digests);
    return digests;
  }

  /** Every name that it mentions, outside comments and strings. */
  namesIn(file: string): ReadonlySet<string> {
    const isNested = (name: string): boolean => name.includes("$");
    let names = this.names.get(file);
    if (!names) {
      const words = [...new Set(this.tokens(file))].filter(isName);
      this.names.set(file, (names = new Set([...words, ...words.filter(isNested).map(simpleName)])));
    }
    return names;
  }

  /** The source of each top-level class. */
  declaredBy(sources: readonly JavaSource[]): Map<string, JavaSource> {
    const { context } = this;
    // A package-info.java and a compact source declare nothing, and their classes are named after the file.
    const byFileName = sources.flatMap((source) => {
      const name = classNameOf(source.name, context);
      const inPackage = this.outline(source.file).folder + name.slice(name.lastIndexOf("/") + 1);
      return [name, inPackage].map((guess) => [guess, source] as const);
    });
    const declared = sources.flatMap((source) =>
      this.outline(source.file).classes.map((name) => [name, source] as const),
    );
    return new Map([...byFileName, ...declared]);
  }
}
