// A library's module-info.class makes a whole fat jar pass for that one module, with its name, exports and needs.
import type { ZipReader } from "../../../src/formats/zip/reader";
import { shouldRepair } from "../../../src/run/warnings";
import type { OldArchive } from "../old-archive";
import type { Plan, PlannedEntry } from "../plan";
import { archiveName, bytesOf, isSmall, type Entries } from "./entries";
import { MODULE_DESCRIPTOR, unpackedCopies } from "./unpacked";

const isDescriptor = (name: string): boolean => name.endsWith("module-info.class") && MODULE_DESCRIPTOR.test(name);
const isClass = (name: string): boolean => name.endsWith(".class") && !isDescriptor(name);
const folderOf = (name: string): string => name.slice(0, name.lastIndexOf("/") + 1);

/** The other archive that a descriptor was merged or unpacked from. */
function libraryOf(entry: PlannedEntry, { job }: Plan, old: OldArchive): ZipReader | undefined {
  const from = entry.content?.packed?.reader;
  if (from) return job.isUpdate && from === old.reader ? undefined : from;
  const copies = isSmall(entry) ? unpackedCopies(entry.content?.file, job.context) : [];
  return copies.find(({ bytes }) => bytes.equals(bytesOf(entry)))?.archive;
}

/** A library that is only repacked, or has some classes replaced, is still its module. */
function hasOtherPackages(entries: Entries, library: ZipReader): boolean {
  const folders = new Set(library.entries.map(({ name }) => folderOf(name)));
  return entries.some(({ name }) => isClass(name) && !folders.has(folderOf(name)));
}

/** The entries to keep, and the names that need no other warning. */
export function settleModules(
  notable: Entries,
  plan: Plan,
  old: OldArchive,
): { entries: Entries; names: ReadonlySet<string> } {
  const { entries, job } = plan;
  const descriptors = job.type === "jar" ? notable.filter(({ name }) => isDescriptor(name)) : [];
  const libraries = new Map<PlannedEntry, string>();
  for (const entry of descriptors) {
    const library = libraryOf(entry, plan, old);
    if (library && hasOtherPackages(entries, library)) libraries.set(entry, library.name);
  }
  const names = new Set([...libraries.keys()].map(({ name }) => name));
  const [[first, library] = []] = libraries;
  if (!first) return { entries, names };
  const problem = `${archiveName(job)} gets ${first.name} from ${library}, so on a module path it passes for that module.`;
  const remedy = "Exclude **/module-info.class from the libraries.";
  const fault = { id: "merged-module-info", problem, remedy, repaired: "Those of libraries are left out." } as const;
  return { entries: shouldRepair(fault, job.context) ? entries.filter((it) => !libraries.has(it)) : entries, names };
}
