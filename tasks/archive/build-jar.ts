// What <jar>, <war> and <ear> add to a ZIP archive: a manifest, services and an index.
import { isManifestName, MANIFEST_NAME, type Manifest } from "../../src/formats/manifest/manifest";
import { JAR_MARKER_FIELD } from "../../src/formats/zip/format";
import { BuildError, formatLocation } from "../../src/base/error";
import { UTF_8 } from "../../src/javalike/charset";
import type { Context } from "../../src/run/context";
import { DEFAULT_DIR_MODE } from "../../types/archives/archive-set";
import { buildArchive, type Additions } from "./build-archive";
import type { Reason } from "./compare";
import { encodeManifest } from "./faults/manifests";
import { addIndex, INDEX_NAME, reviewIndex } from "./jar-index";
import { JarManifest } from "./jar-manifest";
import type { JarArgs } from "./jar-schema";
import { startJob, type ArchiveType, type ArchiveJob } from "./job";
import { logManifestWarnings } from "./manifest-schema";
import { OldArchive } from "./old-archive";
import type { Plan } from "./plan";
import { collectSources, type MemberGroup } from "./sources";

const JAR_MARKER = { id: JAR_MARKER_FIELD, local: Buffer.alloc(0), central: Buffer.alloc(0) };

/** What a task that is built on `<jar>`, such as `<war>`, adds in turn. */
export type Descriptor = Pick<Additions, "admits" | "addFirst"> & Pick<ArchiveJob, "hasAllLibraries">;

function addMetaInf(plan: Plan, manifest: Manifest, args: JarArgs): void {
  const { context } = plan.job;
  logManifestWarnings(manifest, context);
  plan.addFolder({
    name: "META-INF/",
    time: context.world.now(),
    mode: DEFAULT_DIR_MODE,
    extra: [JAR_MARKER],
    origin: context.element,
  });
  plan.addGenerated(MANIFEST_NAME, encodeManifest(manifest, args.flattenAttributes, context));
  for (const { name, content, origin } of args.services) plan.addGenerated(name, content, origin);
}

/** Puts the manifest together, so that its faults show even where the jar's files are yet to be made. */
export function foreseeManifest(args: JarArgs, context: Context): undefined {
  encodeManifest(new JarManifest(args, context).merged([]), args.flattenAttributes, context);
}

function admitsToJar(name: string, args: JarArgs, job: ArchiveJob): boolean {
  if (!args.index || name.toUpperCase() !== INDEX_NAME) return !isManifestName(name);
  const warning = `Warning: selected ${job.type} files include a ${INDEX_NAME} which will be replaced by a newly generated one.`;
  job.context.log(warning, "warn");
  return false;
}

/** What `strict` asks for. Ant looks only at the nested manifest, and at the end, whatever became of the jar. */
function checkVersionAttributes(inline: Manifest | undefined, { strict }: JarArgs, context: Context): void {
  const missing = ["Title", "Version", "Vendor"].filter(
    (name) => inline?.main.get(`Implementation-${name}`) === undefined,
  );
  if (missing.length === 0) return;
  const problems = missing.map((name) => `No Implementation-${name} set.`).join("");
  const message = [problems, `Location: ${formatLocation(context.location)}: `, ""].join(
    context.platform.lineSeparator,
  );
  if (strict === "fail") throw new BuildError(message);
  context.log(message, strict === "warn" ? "warn" : "verbose");
}

function jarAdditions(
  manifests: JarManifest,
  sources: readonly MemberGroup[],
  args: JarArgs,
  job: ArchiveJob,
  descriptor: Descriptor,
): Additions {
  const { admits } = descriptor;
  return {
    whenEmpty: args.whenmanifestonly,
    generated: args.services,
    emptyMessage: `Building MANIFEST-only jar: ${job.destination}`,
    admits: (name, member) => (!admits || admits(name, member)) && admitsToJar(name, args, job),
    addFirst(plan) {
      descriptor.addFirst?.(plan);
      addMetaInf(plan, manifests.merged(sources), args);
    },
    addLast(plan) {
      if (args.index) addIndex(plan, manifests.merged(sources), args);
    },
  };
}

/** Returns the plan that was written, if one was. */
export async function buildJar(
  type: ArchiveType,
  args: JarArgs,
  context: Context,
  descriptor: Descriptor = {},
): Promise<Plan | undefined> {
  if (args.whenempty !== undefined) context.log("JARs are never empty, they contain at least a manifest file", "warn");
  const { hasAllLibraries } = descriptor;
  let job: ArchiveJob = { ...startJob(type, args, args.encoding ?? UTF_8, context), hasAllLibraries };
  const manifests = new JarManifest(args, context);
  try {
    const old = new OldArchive(job);
    const sources = collectSources(job, old);
    if (args.filesetmanifest !== undefined && args.filesetmanifest !== "skip") {
      // Ant finds these manifests in a rehearsal of the whole task, which ends with the check below.
      if (args.strict === "fail") checkVersionAttributes(manifests.inline, args, context);
      manifests.mergeFilesets(job.isUpdate ? [...sources, old.remainder(() => false)] : sources);
      if (job.isUpdate) job = withoutOldJar(job);
    }
    const reason: Reason | undefined = job.exists
      ? (manifests.review(old, sources, job) ?? (args.index ? reviewIndex(old) : undefined))
      : { kind: "no-archive" };
    return await buildArchive(
      sources,
      old,
      { ...jarAdditions(manifests, sources, args, job, descriptor), reason },
      job,
    );
  } finally {
    checkVersionAttributes(manifests.inline, args, context);
  }
}

/** Ant's rehearsal uses up the jar that was to be updated: only its manifest lives on. */
function withoutOldJar(job: ArchiveJob): ArchiveJob {
  job.context.warn(
    "update-drops-entries",
    `With filesetmanifest, update="true" keeps none of the entries in ${job.destination}. Select them with <zipfileset src>, or drop one of the two attributes.`,
  );
  return { ...job, exists: false, isUpdate: false };
}
