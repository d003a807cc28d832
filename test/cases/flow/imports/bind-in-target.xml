<project name="main"><target name="t"><bindtargets targets="z" extensionPoint="no"/></target></project>
