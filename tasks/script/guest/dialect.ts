/** Comments, strings, words and single characters. A slash is looked at again, since it may start an expression. */
const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`|for\s+each\s*\(|\.length\s*\(|[\w$]+|[^]/y;
const REGEX = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//y;
const BEFORE_REGEX = /^(|[(,=:[!&|?{};+*%<>~^-]|return|typeof|case)$/;

/** What `x.length()` calls, since a JavaScript string has a number under that name. */
export const LENGTH_METHOD = "$length";

/** Rewrites the syntax of Rhino and Nashorn that Node lacks. Every line keeps its number. */
export function modernize(source: string): string {
  const loops: { depth: number; hasList: boolean }[] = [];
  let [result, previous, depth] = ["", "", 0];
  for (let at = 0; at < source.length;) {
    TOKEN.lastIndex = REGEX.lastIndex = at;
    let token = TOKEN.exec(source)?.[0] ?? "";
    if (token === "/" && BEFORE_REGEX.test(previous)) token = REGEX.exec(source)?.[0] ?? token;
    at += token.length;
    const isComment = /^\/[/*]/.test(token);
    const loop = loops.at(-1)?.depth === depth ? loops.at(-1) : undefined;
    if (!isComment && token.trim() !== "") previous = token.endsWith("(") ? "(" : token;
    if (!isComment && token.endsWith("(")) {
      depth++;
      if (token.startsWith("for")) loops.push({ depth, hasList: false });
      token = token.replace("each", "").replace("length", () => LENGTH_METHOD);
    } else if (token === "in" && loop && !loop.hasList) {
      loop.hasList = true;
      token = "of $each(";
    } else if (token === ")") {
      depth--;
      if (loop && loops.pop()?.hasList) token = "))";
    }
    result += token;
  }
  return result;
}

/** The values that `for each` goes through. */
export function each(values: object | null | undefined): Iterable<unknown> {
  if (values === null || values === undefined) return [];
  if (Symbol.iterator in Object(values)) return values as Iterable<unknown>;
  const { iterator } = values as { iterator?: () => Iterable<unknown> };
  return typeof iterator === "function" ? iterator.call(values) : Object.values(values);
}
