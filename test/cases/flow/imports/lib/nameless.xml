<project><target name="n"/></project>
