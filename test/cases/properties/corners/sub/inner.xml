<project>
  <condition property="a" else="false"><resourcecontains resource="inner.xml" substring="project"/></condition>
  <condition property="b" else="false"><resourcecontains resource="build.xml" substring="project"/></condition>
  <property name="c" value="x" relative="true"/>
  <condition property="d" else="false"><hasfreespace partition="sub" needed="1"/></condition>
  <echo>${a} ${b} ${c} ${d}</echo>
</project>
