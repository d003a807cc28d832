<project>
<fail>inside</fail></project>
