import { BuildError } from "../base/error";

/** Replaces each `${name}` by what `lookUp` gives, and `$$` by `$`. A name with no value stays as written. */
export function expandProperties(text: string, lookUp: (name: string) => string | undefined): string {
  let result = "";
  let done = 0;
  for (let at = text.indexOf("$"); at >= 0; at = text.indexOf("$", done)) {
    result += text.slice(done, at);
    if (text[at + 1] === "{") {
      done = text.indexOf("}", at) + 1;
      if (done === 0) throw new BuildError(`Syntax error in property: ${text.slice(at)}`);
      result += lookUp(text.slice(at + 2, done - 1)) ?? text.slice(at, done);
    } else {
      result += "$";
      done = at + (text[at + 1] === "$" ? 2 : 1);
    }
  }
  return done === 0 ? text : result + text.slice(done);
}

/** The text that expands to `text`. */
export function escapeProperties(text: string): string {
  return text.replaceAll("$", () => "$$");
}
