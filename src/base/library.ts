import { createRequire } from "node:module";
import { join } from "node:path";

export type Around = <T>(load: () => T) => T;

const requireHere = createRequire(__filename);
const loaded = new Map<string, unknown>();
let aroundLoading: Around = (load) => load();

/**
 * Loads a dependency or one of Node's larger modules at the moment of first use, for code that cannot await.
 * Write `library<typeof import("name")>("name")`.
 */
export function library<T>(name: string): T {
  if (!loaded.has(name))
    loaded.set(
      name,
      aroundLoading(() => requireHere(name)),
    );
  return loaded.get(name) as T;
}

/** Has each later first use go through `around`. */
export function wrapLoading(around: Around): void {
  aroundLoading = around;
}

/** The path of a file that ships with tsant, such as `dist/deflate.wasm`. */
export function packageFile(name: string): string {
  // Bundled, this module lies one folder below the root; as source, two.
  return join(__dirname, __filename.endsWith(".ts") ? "../.." : "..", name);
}
