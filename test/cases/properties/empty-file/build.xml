<project name="empty-file">
  <target name="touched"><touch file="touched.properties"/><propertyfile file="touched.properties"><entry key="k" value=""/></propertyfile></target>
  <target name="commented"><touch file="commented.properties"/><propertyfile file="commented.properties" comment="c"/></target>
</project>
