<project default="give">
  <target name="give"><property name="fetched" value="from other ${given}"/></target>
</project>
