import { BuildError, type Location } from "../base/error";
import { javaTrim } from "../base/text";
import type { Element } from "../xml/element";

export interface Target {
  readonly name: string;
  readonly location: Location;
  readonly description: string | undefined;
  readonly depends: readonly string[];
  readonly if: string | undefined;
  readonly unless: string | undefined;
  readonly isExtensionPoint: boolean;
  readonly tasks: readonly Element[];
}

/** The names in a `depends` or `extensionOf` list. */
export function parseTargetList(list: string, attribute: string, target: string): string[] {
  if (list === "") return [];
  const names = list.split(",").map(javaTrim);
  if (!names.includes("")) return names;
  throw new BuildError(
    list.endsWith(",") && names.indexOf("") === names.length - 1
      ? `Syntax Error: ${attribute} attribute for target "${target}" ends with a "," character`
      : `Syntax Error: ${attribute} attribute of target "${target}" contains an empty string.`,
  );
}
