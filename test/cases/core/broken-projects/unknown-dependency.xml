<project default="a" name="n"><target name="a"/><target name="b" depends="zz"/></project>
