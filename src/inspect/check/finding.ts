import type { Location } from "../../base/error";

/** An `error` fails a target, a `warning` is probably a mistake, and a `note` says what a build depends on. */
export type Severity = "error" | "warning" | "note";

export interface Finding {
  readonly id: string;
  readonly severity: Severity;
  readonly message: string;
  readonly hint?: string | undefined;
  readonly location: Location;
}

export function warning(id: string, message: string, location: Location, hint?: string): Finding {
  return { id, severity: "warning", message, location, hint };
}
