<project><echo>top of ${ant.project.name} ${ant.project.default-target} ${ant.project.invoked-targets}</echo><target name="t"/></project>
