<project name="d" default="nope"><description>x</description><target name="t" if="p" depends="u"/><target name="u"/><target name="t"/></project>
