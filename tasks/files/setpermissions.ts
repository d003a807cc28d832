import { BuildError, describeError } from "../../src/base/error";
import { attributeType, choice, flag } from "../../src/run/attributes";
import { defineTask } from "../../src/run/schema";
import { many } from "../../src/run/slots";
import { RESOURCES } from "../../types/kinds";

/** Java's names of the permission bits, the lowest first. */
const BITS = ["OTHERS", "GROUP", "OWNER"].flatMap((who) => ["EXECUTE", "WRITE", "READ"].map((to) => `${who}_${to}`));

function bitOf(name: string): number {
  if (BITS.includes(name)) return 1 << BITS.indexOf(name);
  throw new BuildError(
    `java.lang.IllegalArgumentException: No enum constant java.nio.file.attribute.PosixFilePermission.${name}`,
    { hint: `use ${BITS.toReversed().join(", ")}` },
  );
}

const permissionNames = attributeType("list", (list) =>
  list.split(",").reduce((mode, name) => (name.trim() === "" ? mode : mode | bitOf(name.trim())), 0),
);

const octal = attributeType("octal number", (digits) => {
  if (/^\+?[0-7]+$/.test(digits)) return parseInt(digits, 8) & 0o777;
  throw new BuildError(`java.lang.NumberFormatException: For input string: "${digits}" under radix 8`, {
    hint: "a mode has three octal digits, such as 755",
  });
});

export default defineTask({
  help: "Sets the permissions of files. Without mode and permissions it removes them all.",
  touches: "files",
  attributes: {
    permissions: permissionNames("Names such as OWNER_READ, separated by commas.", { default: 0 }),
    mode: octal("The permissions as an octal number.", { default: 0 }),
    nonPosixMode: choice(["fail", "pass", "tryDosOrFail", "tryDosOrPass"])(
      "On Windows: fail, only log an error, or set the read-only flag.",
      { default: "fail" },
    ),
    failonerror: flag("Fails if permissions cannot be set; otherwise only logs it.", true),
  },
  nested: { collections: many(RESOURCES) },
  run({ permissions, mode, nonPosixMode, failonerror, collections }, context) {
    if (collections.length === 0) throw new BuildError("At least one resource-collection is required");
    for (const { file } of collections.flatMap((collection) => collection.resources())) {
      if (file === undefined) continue;
      if (context.platform.isWindows && !nonPosixMode.startsWith("tryDos")) {
        const message = `the associated path '${file}' does not support the PosixFileAttributeView`;
        if (nonPosixMode === "fail" && failonerror) throw new BuildError(message);
        context.log(`Warning: ${message}`, "error");
        continue;
      }
      try {
        context.files.fs.chmodSync(file, permissions | mode);
      } catch (error) {
        const message = `Failed to set permissions on '${file}' due to ${file}`;
        if (failonerror) throw new BuildError(message, { hint: describeError(error) });
        context.log(`Warning: ${message}`, "error");
      }
    }
  },
});
