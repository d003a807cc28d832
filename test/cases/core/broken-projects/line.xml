<project>
<fail

message="at the end of the tag"/></project>
