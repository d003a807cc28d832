<project><target name="a" depends="b,,c"/></project>
