// A Main-Class that `java -jar` will not find. Which class was meant cannot be known, so there is no repair.
import { ZipReader } from "../../../src/formats/zip/reader";
import type { ArchiveJob } from "../job";
import { classPathFile } from "./class-path";
import { archiveName, type Entries } from "./entries";
import { isUpdatedElsewhere } from "./updaters";

const JDK_CLASS = /^(javax?|jdk|sun|com\.sun)\./;

/** What is not there yet, or cannot be read, may hold anything. */
function mayHold(item: string, classFile: string, job: ArchiveJob): boolean {
  const { files, platform } = job.context;
  const path = classPathFile(item, job);
  if (path === undefined || !files.exists(path)) return !job.hasAllLibraries;
  if (files.isDirectory(path)) return files.exists(platform.path.join(path, classFile));
  try {
    const reader = ZipReader.open(files, path);
    const manifest = reader.find("META-INF/MANIFEST.MF");
    const leadsOn = manifest !== undefined && /^Class-Path: /im.test(reader.read(manifest).toString());
    return leadsOn || reader.find(classFile) !== undefined;
  } catch {
    return true;
  }
}

function remedyFor(mainClass: string, classFile: string, classes: readonly string[]): string {
  if (classes.length === 0) return "The jar gets no class at all: compile first, and select the destdir of <javac>.";
  const below = classes.find((name) => name.endsWith(`/${classFile}`));
  const simpleName = mainClass.replace(/\.(class|java)$/, "").replace(/.*[./]/, "");
  const alike =
    below ?? classes.find((name) => `/${name}`.toLowerCase().endsWith(`/${simpleName.toLowerCase()}.class`));
  if (alike === undefined) return "Correct the name, or select that class.";
  const rename = `If that is the class, name it ${alike.slice(0, -".class".length).replaceAll("/", ".")}`;
  if (below === undefined) return `The jar has ${alike}. ${rename}.`;
  return `The jar has ${below}. If ${below.slice(0, -classFile.length)} is no part of its package, start the fileset there. ${rename}.`;
}

export function checkMainClass(
  mainClass: string,
  classPath: readonly string[],
  entries: Entries,
  job: ArchiveJob,
): void {
  const { context } = job;
  const warn = (text: string, absent?: string): void =>
    context.warn(
      "main-class-absent",
      `${archiveName(job)} will not start with java -jar: ${text}`,
      context.location,
      absent,
    );
  if (mainClass === "") return warn("its Main-Class is empty. Name the class, or drop the attribute.");
  // A property that is not set has a warning of its own.
  if (mainClass.includes("${") || JDK_CLASS.test(mainClass)) return;
  const classFile = `${mainClass.replaceAll(".", "/")}.class`;
  const isMain = (name: string): boolean => name.replace(/^META-INF\/versions\/\d+\//, "") === classFile;
  if (entries.some(({ name }) => name.endsWith(classFile) && isMain(name))) return;
  const classes = entries.map(({ name }) => name).filter((name) => name.endsWith(".class"));
  // Jars of sources and of Javadoc often share the program's manifest.
  const isCompanion = classes.length === 0 && /source|src|doc/i.test(archiveName(job));
  if (isCompanion || classPath.some((item) => mayHold(item, classFile, job)) || isUpdatedElsewhere(job)) return;
  const places = classPath.length > 0 ? "the jar nor on its Class-Path" : "the jar nor on a Class-Path";
  warn(`its Main-Class ${mainClass} is neither in ${places}. ${remedyFor(mainClass, classFile, classes)}`, mainClass);
}
