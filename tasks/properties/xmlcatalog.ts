import { text } from "../../src/run/attributes";
import { defineRecord, defineType, instanceOf, type TypeDefinition } from "../../src/run/schema";
import { many } from "../../src/run/slots";
import { Source } from "../../src/xml/source";
import { classpathAttributes, classpathOf, classpathSlots } from "../../types/conditions/classpath-schema";
import { Url } from "../../types/net/url";

/** Local files for the public identifiers of DTDs and entities. */
export class XmlCatalog {
  constructor(
    /** The URL of the local file, if the catalog has one. */
    readonly urlOf: (publicId: string) => string | undefined,
  ) {}
}

const entry = defineRecord({
  help: "The local copy of a DTD or entity.",
  attributes: {
    publicId: text("Its public identifier."),
    location: text("The file, relative to the project's folder or to a folder of the classpath.", {
      role: "reads",
      default: "",
    }),
  },
});

const NO_CATALOG_FILES = "List the files in <dtd> and <entity> elements instead.";

const xmlcatalog: TypeDefinition<XmlCatalog> = defineType({
  help: "Names local copies of the DTDs and entities that XML files refer to.",
  attributes: classpathAttributes,
  nested: {
    entries: many({ dtd: entry, entity: entry }),
    catalogs: many({ xmlcatalog: () => xmlcatalog }),
    ...classpathSlots,
  },
  unsupported: { catalogpath: NO_CATALOG_FILES, catalogpathref: NO_CATALOG_FILES },
  refid: instanceOf(XmlCatalog),
  create: (args, context) =>
    new XmlCatalog((publicId) => {
      const { files, platform } = context;
      const location = args.entries.find((candidate) => candidate.publicId === publicId)?.location;
      if (location === undefined) return firstUrl(args.catalogs, publicId);
      if (location.startsWith("file:")) return location;
      const folders = [context.project.baseDir, ...classpathOf(args, context).list()];
      const path = folders.map((folder) => platform.resolve(folder, location)).find((file) => files.isFile(file));
      return path && Url.ofFile(path, context).toString();
    }),
});
export default xmlcatalog;

function firstUrl(catalogs: readonly XmlCatalog[], publicId: string): string | undefined {
  return catalogs.map((catalog) => catalog.urlOf(publicId)).find((url) => url !== undefined);
}

/** The document with each identifier that a catalog knows pointing to the local file. */
export function withCatalog(source: Source, catalogs: readonly XmlCatalog[]): Source {
  const declaration = /(<!(?:DOCTYPE|ENTITY)\s[^"'<>]*\sPUBLIC\s+(["'])([^<>]*?)\2\s+)("[^"]*"|'[^']*')/g;
  const redirected = source.text.replace(declaration, (whole, head: string, _, publicId: string) => {
    const url = firstUrl(catalogs, publicId);
    return url === undefined ? whole : `${head}"${url}"`;
  });
  return new Source(redirected, source.locate(0));
}
