import { FILE_TYPE } from "../../../src/archive/zip-format";
import { shouldRepair } from "../../../src/run/warnings";
import type { Job } from "../job";
import type { PlannedEntry } from "../plan";
import type { Source } from "../sources";
import { archiveName, listed, type Entries } from "./entries";

const OWNER_EXECUTES = 0o100;

/** Files that have been on Windows are often marked executable, whatever they are. Nobody runs these on Unix. */
const DATA_ENDINGS =
  "class java form jar war ear zip gz tgz bz2 xz properties mf xml xsd xsl xslt dtd tld json yml yaml ini cfg conf " +
  "txt md csv tsv sql pdf rtf doc docx htm html xhtml jsp css png gif jpg jpeg bmp ico svg ttf otf woff woff2 wav mp3 " +
  "ogg bat cmd dll c h cpp";
const DATA_NAME = new RegExp(
  `\\.(${DATA_ENDINGS.replaceAll(" ", "|")})$|(^|/)(LICEN[CS]E|COPYING|NOTICE|README|AUTHORS)$|META-INF/services/`,
  "i",
);

function losesBit({ member, mode, content, name }: PlannedEntry): boolean {
  return Boolean((member?.stat.mode ?? 0) & ~mode & OWNER_EXECUTES) && content !== undefined && !DATA_NAME.test(name);
}

/** Ant cannot see modes on disk, so a script comes out of its archives unable to run. */
export function settleExecutables(entries: Entries, sources: readonly Source[], job: Job): Entries {
  const suspects = entries.filter(losesBit);
  if (suspects.length === 0) return entries;
  const stated = new Set(
    sources.flatMap(({ placement, members }) => (placement.fileMode === undefined ? [] : members)),
  );
  const lost = new Set(suspects.filter(({ member }) => member && !stated.has(member)));
  if (lost.size === 0) return entries;
  const problem = `Ant drops the executable bit of ${listed([...lost].map(({ name }) => name))} in ${archiveName(job)}.`;
  const remedy = 'Select such files with <zipfileset filemode="755">.';
  if (!shouldRepair({ id: "executable-bit", problem, remedy, repaired: "The mode is 755." }, job.context))
    return entries;
  return entries.map((entry) => (lost.has(entry) ? { ...entry, mode: FILE_TYPE | 0o755 } : entry));
}
