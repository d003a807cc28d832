<project><target name="a" depends="b,"/></project>
