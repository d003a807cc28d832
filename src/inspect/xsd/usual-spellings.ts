/** How build files commonly write names that no schema writes in that letter case. Most follow Ant's manual. */
export const USUAL_SPELLINGS: readonly string[] = `
  Author Bootclasspath Doctitle Encoding Extdirs Footer Header Locale Old Overview Package Private Protected Public
  Splitindex Use Verbose Version Windowtitle bootClassPath caseSensitive classPath classPathRef dateTime debugLevel
  defaultExcludes deleteOnExit docTitle enableMultipleMappings errorOnMissingArchive fallbackToUTF8 fileSet
  filterChain filterSet followSymlinks forceOverwrite haltOnError ignoreEmpty includeEmptydirs includeantRuntime
  isFalse isSet isTrue lastModified maxMemory onError osFamily outputEncoding ownedBy packageList packageNames
  pathElement patternSet performGCOnFailedDelete posixGroup posixPermissions preserveInTarget propertyHelper
  proxyHost proxyPassword proxyUser resolveExecutable showOutput signedJar sourcePath srcFiles windowTitle
  zipFileSet
`
  .trim()
  .split(/\s+/);
