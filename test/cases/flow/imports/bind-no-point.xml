<project name="main"><bindtargets targets="z"/></project>
