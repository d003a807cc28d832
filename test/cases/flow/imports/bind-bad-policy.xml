<project name="main"><bindtargets targets="z" extensionPoint="no" onMissingExtensionPoint="x"/></project>
