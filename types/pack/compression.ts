import { BZIP2 } from "../../src/archive/compression/bzip2";
import type { Codec } from "../../src/archive/compression/codec";
import { GZIP } from "../../src/archive/compression/gzip";
import { BuildError } from "../../src/base/error";
import { choice } from "../../src/run/attributes";

export const NO_XZ = 'tsant does not support xz compression. Use gzip or bzip2, or run <exec executable="xz">.';

/** The `compression` attribute of `<tar>` and `<untar>`. */
export const compression = choice(["none", "gzip", "bzip2", "xz"])(
  "How the archive is compressed. xz is not supported.",
  { default: "none" },
);

export function codecNamed(name: typeof compression.fallback): Codec | undefined {
  if (name === "xz") throw new BuildError(NO_XZ);
  return { none: undefined, gzip: GZIP, bzip2: BZIP2 }[name];
}
