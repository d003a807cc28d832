import { BuildError } from "../../src/base/error";
import { didYouMean } from "../../src/base/suggest";
import { text } from "../../src/run/attributes";
import { defineRecord, defineType } from "../../src/run/schema";
import { many } from "../../src/run/slots";
import path, { pathAttribute, pathReference } from "../resources/path";
import { concatFromParams, prefixFromParams, suffixFromParams } from "./affixes";
import { javaCommentStripper, lineBreaksFromParams, tabsFromParams, unicodeEscaper } from "./characters";
import { constantLister } from "./classconstants";
import { expandFromParams } from "./expandproperties";
import { fixFromParams } from "./fixcrlf";
import { headFromParams, tailFromParams } from "./head-tail";
import { commentsFromParams, containsFromParams, regexpFromParams } from "./line-selection";
import type { FromParams } from "./reader";
import { tokensFromParams } from "./replacetokens";
import { sortFromParams } from "./sortfilter";

const STOCK_CLASSES = new Map(
  Object.entries<FromParams>({
    ClassConstants: (_, context) => constantLister(context),
    ConcatFilter: concatFromParams,
    EscapeUnicode: () => unicodeEscaper,
    ExpandProperties: expandFromParams,
    FixCrLfFilter: fixFromParams,
    HeadFilter: headFromParams,
    LineContains: containsFromParams,
    LineContainsRegExp: regexpFromParams,
    PrefixLines: prefixFromParams,
    ReplaceTokens: tokensFromParams,
    SortFilter: sortFromParams,
    StripJavaComments: () => javaCommentStripper,
    StripLineBreaks: lineBreaksFromParams,
    StripLineComments: commentsFromParams,
    SuffixLines: suffixFromParams,
    TabsToSpaces: tabsFromParams,
    TailFilter: tailFromParams,
    TokenFilter: () => ({ filter: (text) => text }),
  }).map(([name, make]) => [`org.apache.tools.ant.filters.${name}`, make]),
);

const param = defineRecord({
  help: "One setting of the filter.",
  attributes: {
    name: text("The setting's name."),
    type: text("The setting's type, for the filters that go by that."),
    value: text("Its value.", { default: "" }),
  },
});

export default defineType({
  help: "One of Ant's own filters, by the name of its class.",
  attributes: {
    classname: text("The class, such as org.apache.tools.ant.filters.HeadFilter."),
    classpath: pathAttribute("Has no effect on Ant's own filters."),
    classpathref: pathReference("Has no effect on Ant's own filters."),
  },
  nested: { params: many({ param }), classpaths: many({ classpath: path }) },
  create({ classname, params }, context) {
    if (classname === undefined) return { filter: (text: string) => text };
    const make = STOCK_CLASSES.get(classname);
    if (make) return { filter: (text: string) => make(params, context).filter(text) };
    throw new BuildError(
      `tsant does not support the filter class ${classname}. Use the built-in filters, or run this build with Ant.`,
      { hint: didYouMean(classname, STOCK_CLASSES.keys()) },
    );
  },
});
