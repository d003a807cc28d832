<project name="main"><bindtargets targets="z" extensionPoint="no"/></project>
