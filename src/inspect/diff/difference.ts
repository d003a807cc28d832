/** What a comparison leaves out unless it is asked for. */
export const ASPECTS = ["order", "times", "stamps", "signatures", "compression", "owners"] as const;
export type Aspect = (typeof ASPECTS)[number];

/** Adjacent lines of A, and those that stand in their place in B. */
export interface Hunk {
  /** Where the lines start in A, counted from 1. */
  readonly line: number;
  readonly a: readonly string[];
  readonly b: readonly string[];
}

export interface Difference {
  /** `!/` leads into an archive. Empty for the two operands themselves. */
  readonly path: string;
  readonly kind:
    | "only-in-a"
    | "only-in-b"
    | "type"
    | "copies"
    | "content"
    | "link"
    | "mode"
    | "attribute"
    | "preamble"
    | "comment"
    | "order"
    | "time"
    | "compression"
    | "owner";
  /** What each side has. Null for an attribute that one side lacks. */
  readonly a?: string | null;
  readonly b?: string | null;
  readonly attribute?: string;
  readonly section?: string | undefined;
  /** For content that is text. */
  readonly hunks?: readonly Hunk[] | undefined;
}
