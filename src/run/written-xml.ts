import { keptByAnt } from "../base/xml-text";
import type { Context } from "./context";

/** What stays of a user's text in XML that Ant writes. */
export function keptInXml(text: string, context: Context): string {
  const kept = keptByAnt(text);
  if (kept !== text) {
    const problem = "Ant leaves emoji and other characters beyond U+FFFF out of this XML.";
    context.warn("xml-drops-characters", `${problem} Write it with <echo>.`);
  }
  return kept;
}
