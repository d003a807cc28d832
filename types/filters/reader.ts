import { BuildError } from "../../src/base/error";
import type { Context } from "../../src/run/context";
import type { Filter } from "../kinds";

/** A `<param>` of `<filterreader>`. */
export interface Param {
  readonly name: string | undefined;
  readonly type: string | undefined;
  readonly value: string;
}

/** Makes a filter from the long form, `<filterreader classname="...">`. Ant passes over a param that it does not know. */
export type FromParams = (params: readonly Param[], context: Context) => Filter;

export function paramNamed(params: readonly Param[], name: string): string | undefined {
  return params.findLast((param) => param.name === name)?.value;
}

export function paramsOfType(params: readonly Param[], type: string): string[] {
  return params.filter((param) => param.type === type).map(({ value }) => value);
}

export function numberParam(params: readonly Param[], name: string, fallback: number): number {
  const value = paramNamed(params, name);
  if (value === undefined || /^[+-]?\d+$/.test(value)) return Number(value ?? fallback);
  throw new BuildError(`java.lang.NumberFormatException: For input string: "${value}"`, {
    hint: `the param "${name}" takes a whole number`,
  });
}
