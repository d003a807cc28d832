<project><target name="a" Depends="x"/></project>
