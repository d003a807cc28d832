<project default=""><echo>${ant.project.name} ${ant.project.default-target}</echo></project>
