import { BuildError } from "../../src/base/error";
import { charset, flag, readsFile, text } from "../../src/run/attributes";
import { defineTask } from "../../src/run/schema";
import { many } from "../../src/run/slots";
import { decodeText, propertiesIn } from "../../types/filters/decode";
import { applyFilters, filterChains } from "../../types/filters/filterchain";
import { RESOURCES } from "../../types/kinds";
import { findOnClasspath } from "../../types/resources/classpath";
import { FileResource } from "../../types/resources/file-resource";
import path, { Path, pathAttribute, pathReference } from "../../types/resources/path";
import { defineAll } from "../properties/define-all";
import { onlyResource } from "./loadresource";

export default defineTask({
  help: "Sets properties from a file or resource, after passing it through filters.",
  touches: "nothing",
  attributes: {
    srcFile: readsFile("The properties file."),
    resource: text("The name of a properties file on the classpath."),
    classpath: pathAttribute("Where to look for resource."),
    classpathref: pathReference("Where to look for resource."),
    encoding: charset("The encoding to read in."),
    prefix: text("Put before each name, with a dot."),
    prefixValues: flag("Names in the values get the prefix too.", true),
  },
  nested: { filters: filterChains, classpaths: many({ classpath: path }), sources: many(RESOURCES) },
  run(args, context) {
    const { srcFile, resource, prefix = "" } = args;
    const given = [srcFile, resource, ...args.sources].filter((source) => source !== undefined);
    if (given.length > 1) throw new BuildError("only a single source is supported");
    if (given.length === 0) throw new BuildError("A source resource is required.");
    const classpath = Path.join(context, args.classpath, args.classpathref, ...args.classpaths);
    let source =
      srcFile === undefined
        ? args.sources.map((collection) => onlyResource(collection, "single-element"))[0]
        : FileResource.at(context, srcFile);
    if (resource !== undefined) source = findOnClasspath(context, resource, { classpath, antClasspath: "first" });
    if (!source) return context.log(`Unable to find resource ${resource}`, "warn");
    if (!source.exists()) throw new BuildError(`Source resource does not exist: ${source.toString()}`);
    const text = decodeText(source.read(), args.encoding ?? context.defaultCharset, source.toString(), context);
    const entries = propertiesIn(applyFilters(args.filters, text), source.toString(), context);
    defineAll(
      entries,
      context,
      args.prefix === undefined || prefix.endsWith(".") ? prefix : `${prefix}.`,
      args.prefixValues,
    );
  },
});
