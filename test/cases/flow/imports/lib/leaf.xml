<project name="leaf"><target name="init"><echo>leaf init</echo></target><target name="z" depends="init"/></project>
