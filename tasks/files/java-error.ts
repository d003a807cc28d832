import { describeError, errorCode } from "../../src/base/error";

const OWN_CLASS: Readonly<Record<string, string>> = {
  EACCES: "AccessDeniedException",
  ENOENT: "NoSuchFileException",
  EEXIST: "FileAlreadyExistsException",
};

/** An error of the operating system as Java's NIO reports it. Ant puts these words into its own messages. */
export function asJavaError(error: unknown): { readonly type: string; readonly message: string } {
  const code = errorCode(error) ?? "";
  const { path } = error as { path?: string };
  const reason = code === "EISDIR" ? "Is a directory" : describeError({ message: (error as Error).message });
  const sentence = reason.charAt(0).toUpperCase() + reason.slice(1);
  if (path === undefined) return { type: "java.io.IOException", message: sentence };
  const type = OWN_CLASS[code];
  return { type: `java.nio.file.${type ?? "FileSystemException"}`, message: type ? path : `${path}: ${sentence}` };
}
