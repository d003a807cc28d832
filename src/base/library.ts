import { createRequire } from "node:module";
import { join } from "node:path";

export type Around = <T>(load: () => T) => T;

const requireHere = createRequire(__filename);
let aroundLoading: Around = (load) => load();

/**
 * Loads a dependency or one of Node's larger modules at the moment of first use, for code that cannot await.
 * Write `library<typeof import("name")>("name")`.
 */
export function library<T>(name: string): T {
  return aroundLoading(() => requireHere(name) as T);
}

export function wrapLoading(around: Around): void {
  aroundLoading = around;
}

/** The path of a file that ships with tsant, such as `dist/deflate.wasm`. */
export function packageFile(name: string): string {
  // Bundled, this module lies one folder below the root; as source, two.
  return join(__dirname, __filename.endsWith(".ts") ? "../.." : "..", name);
}
