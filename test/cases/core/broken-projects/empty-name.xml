<project><target name=""/></project>
