// What the checks of a planned archive share.
import { isManifestName } from "../../../src/formats/manifest/manifest";
import { bytesContent } from "../../../src/formats/zip/content";
import type { ArchiveJob } from "../job";
import type { PlannedEntry } from "../plan";
import { MAX_TEXT_SIZE } from "./unpacked";

export type Entries = readonly PlannedEntry[];

export function isSmall({ content }: PlannedEntry): boolean {
  return content !== undefined && content.size <= MAX_TEXT_SIZE;
}

export function bytesOf({ content }: PlannedEntry): Buffer {
  return Buffer.concat([...(content?.chunks() ?? [])]);
}

export function withBytes(entry: PlannedEntry, bytes: Buffer): PlannedEntry {
  return { ...entry, content: bytesContent(bytes) };
}

const PLAIN_CLASS = /^(?![mM][eE][tT][aA]-)[^{]*(?<!module-info)\.class$/;

/** Without the ordinary classes, which are most of a jar and which no check of a single entry objects to. */
export function notableAmong(entries: Entries): Entries {
  return entries.filter(({ name }) => !PLAIN_CLASS.test(name));
}

export function filesInMetaInf(entries: Entries): Entries {
  return entries.filter(({ name, content }) => content && name[8] === "/" && /^META-INF\//i.test(name));
}

/** The manifest that a JVM would read. */
export function manifestAmong(entries: Entries): PlannedEntry | undefined {
  return entries.findLast((entry) => isManifestName(entry.name) && isSmall(entry));
}

export function archiveName({ context, destination }: ArchiveJob): string {
  return context.platform.path.basename(destination);
}
