import type { StateKey } from "../../src/base/state";

const FILES =
  "*~ #*# .#* %*% ._* .cvsignore vssver.scc .DS_Store .gitattributes .gitignore .gitmodules .hgignore .hgsub .hgsubstate .hgtags .bzrignore";
const FOLDERS = "CVS SCCS .svn .git .hg .bzr";

/** The patterns that filesets leave out unless told otherwise. `<defaultexcludes>` changes them for the whole build. */
export const DEFAULT_EXCLUDES: StateKey<Set<string>> = {
  create: () =>
    new Set([
      ...FILES.split(" ").map((name) => `**/${name}`),
      ...FOLDERS.split(" ").flatMap((name) => [`**/${name}`, `**/${name}/**`]),
    ]),
};
