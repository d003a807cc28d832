<project default="a"><target name="a" depends="b"/><target name="b" depends="c"/><target name="c" depends="a"/></project>
