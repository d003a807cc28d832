import { BuildError } from "../../base/error";
import { ASPECTS, type Aspect } from "../../inspect/diff/difference";
import type { Options } from "../options";

/** What `--also` asks `--diff` and `--verify` to compare. */
export function askedAspects({ also }: Options): Set<Aspect> {
  const aspects = also.flatMap((word) => {
    const meant = ASPECTS.filter((aspect) => word === aspect || word === "all");
    if (meant.length > 0) return meant;
    throw new BuildError(`--also does not know "${word}".`, { hint: `use all, or some of ${ASPECTS.join(",")}` });
  });
  return new Set(aspects);
}
