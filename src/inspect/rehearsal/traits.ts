// What a rehearsal must know about single tasks, beyond the roles and `touches` of their schemas.

const oneOf = (names: string): ReadonlySet<string> => new Set(names.split(" "));

/** Their nested tasks are a template, and do not run where they stand. */
export const DEFINERS = oneOf("macrodef presetdef");

/** They add names that other tasks may use. */
export const LOADERS = oneOf("import include taskdef typedef componentdef");

/** They set properties whose names come from a file. */
export const PROPERTY_READERS = oneOf("property loadproperties xmlproperty");

/** They do something other than fail when a nested task or called build does. */
export const CATCHERS = oneOf("trycatch retry expectfailure");

/** They run a project of its own, from which no property comes back. */
export const SUB_BUILDS = oneOf("ant antcall subant");

/** They may remove files by their time or size. */
export const REMOVERS = oneOf("delete dependset move");

/** They change the very files that their nested collections select. */
export const EDITORS = oneOf("chmod chown chgrp setpermissions touch truncate replace replaceregexp signjar");

/** They replace a property that is set. */
export const OVERRIDERS = oneOf("available var");

/** The process is of the build's choosing, so it may write anywhere. */
export const RUN_ANYTHING = oneOf("exec execon apply java");

/** They set properties, or run builds, in ways that their attributes do not tell. */
export function isOpaque(name: string): boolean {
  return /^(script|antunit$|hostinfo$)/.test(name) && name !== "scriptdef";
}

/** They start a tool of the JDK. */
export const JDK_TASKS = oneOf("javac java javadoc junit junitlauncher signjar verifyjar genkey xslt xmlvalidate");

/** The attributes whose property a process always sets. */
export const ALWAYS_SET = oneOf("outputproperty resultproperty");
