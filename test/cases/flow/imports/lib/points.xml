<project name="points"><extension-point name="ready"/><target name="own" extensionOf="ready"/><target name="out" extensionOf="outer" onMissingExtensionPoint="warn"/></project>
