import type { StateKey } from "../../src/base/state";

/** A name that ends in a slash is a folder, which is left out with all that it holds. */
const NAMES =
  "*~ #*# .#* %*% ._* CVS/ .cvsignore SCCS/ vssver.scc .svn/ .git/ .gitattributes .gitignore .gitmodules " +
  ".hg/ .hgignore .hgsub .hgsubstate .hgtags .bzr/ .bzrignore .DS_Store";

/** The patterns that filesets leave out unless told otherwise. `<defaultexcludes>` changes them for the whole build. */
export const DEFAULT_EXCLUDES: StateKey<Set<string>> = {
  create: () =>
    new Set(
      NAMES.split(" ").flatMap((name) =>
        name.endsWith("/") ? [`**/${name.slice(0, -1)}`, `**/${name}**`] : [`**/${name}`],
      ),
    ),
};
