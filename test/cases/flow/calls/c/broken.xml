<project>
<target/>
</project>
