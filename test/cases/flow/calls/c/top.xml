<project>
<antcall target="t"/><target name="t"/>
</project>
