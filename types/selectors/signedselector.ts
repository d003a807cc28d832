import { ZipError, ZipReader } from "../../src/archive/zip-reader";
import { text } from "../../src/run/attributes";
import type { Context } from "../../src/run/context";
import { defineSelector } from "./define";

/** Whether a jar has a signature file, and of this alias if one is given. The signature is not verified. */
export function isSigned(path: string, alias: string | undefined, context: Context): boolean {
  try {
    const jar = ZipReader.open(context.files, path);
    if (alias === undefined) return jar.entries.some(({ name }) => /^META-INF\/.*\.SF$/s.test(name));
    // jarsigner names the file after the first eight characters of the alias.
    const name = alias.toUpperCase().replace(/[^\w-]/g, "_");
    return [name, name.slice(0, 8)].some((candidate) => jar.find(`META-INF/${candidate}.SF`));
  } catch (error) {
    if (!(error instanceof ZipError)) throw error;
    context.logPlain(`Got IOException reading file "${path}": ${error.reason}`, "warn");
    return false;
  }
}

export default defineSelector({
  help: "Selects signed jars.",
  attributes: { name: text("The alias that must have signed the jar.") },
  prepare:
    ({ name }, context) =>
    ({ file }) =>
      file !== undefined && context.files.isFile(file) && isSigned(file, name, context),
});
