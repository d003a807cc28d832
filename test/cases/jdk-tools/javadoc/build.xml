<project>
  <target name="pages">
    <javadoc2 destdir="pages" useexternalfile="true" maxmemory="200m" windowtitle="it's a\b" additionalparam="-quiet" failonerror="true">
      <fileset dir="my src"/>
      <tag name="todo" description="To &quot;do&quot;:"/>
      <bottom>first
        second</bottom>
    </javadoc2>
    <loadfile property="found" srcfile="pages/shop/Cart.html">
      <filterchain>
        <tokenfilter><containsregex pattern=".*(first.*second|To .*do.*:|Cart \(it.*\)).*" replace="\1"/></tokenfilter>
      </filterchain>
    </loadfile>
    <echo message="${found}"/>
    <delete dir="pages"/>
  </target>
</project>
