<project name="classes">
  <target name="jdk">
    <condition property="jdk.1" else="false"><available classname="java.util.ArrayList"/></condition>
    <echo>1 ${jdk.1}</echo>
    <condition property="jdk.2" else="false"><available classname="java.util.Map$Entry"/></condition>
    <echo>2 ${jdk.2}</echo>
    <condition property="jdk.3" else="false"><available classname="javax.xml.transform.Transformer"/></condition>
    <echo>3 ${jdk.3}</echo>
    <condition property="jdk.4" else="false"><available classname="java.util.Nothing"/></condition>
    <echo>4 ${jdk.4}</echo>
    <condition property="jdk.5" else="false"><available classname="java.util.ArrayList" ignoresystemclasses="true" classpath="lib"/></condition>
    <echo>5 ${jdk.5}</echo>
    <condition property="jdk.6" else="false"><available classname="java.util.ArrayList" ignoresystemclasses="true"/></condition>
    <echo>6 ${jdk.6}</echo>
    <condition property="jdk.7" else="false"><available classname="javax.xml.transform.Transformer" ignoresystemclasses="true" classpath="lib"/></condition>
    <echo>7 ${jdk.7}</echo>
    <condition property="jdk.8" else="false"><available classname="java/util/ArrayList"/></condition>
    <echo>8 ${jdk.8}</echo>
    <condition property="jdk.9" else="false"><available resource="java/lang/Object.class"/></condition>
    <echo>9 ${jdk.9}</echo>
    <condition property="jdk.10" else="false"><javaversion atleast="1.8"/></condition>
    <echo>10 ${jdk.10}</echo>
    <condition property="jdk.11" else="false"><javaversion atmost="1.7"/></condition>
    <echo>11 ${jdk.11}</echo>
    <condition property="jdk.12" else="false"><javaversion exactly="${ant.java.version}"/></condition>
    <echo>12 ${jdk.12}</echo>
    <condition property="bounds.1" else="false"><javaversion atleast="1" atmost="2"/></condition>
    <condition property="bounds.2" else="false"><javaversion exactly="1" atmost="999"/></condition>
    <condition property="bounds.3" else="false"><javaversion exactly="1" atleast="1"/></condition>
    <echo>${bounds.1} ${bounds.2} ${bounds.3}</echo>
  </target>
  <target name="ant">
    <condition property="ant.1" else="false"><available classname="org.apache.tools.ant.Project"/></condition>
    <echo>1 ${ant.1}</echo>
    <condition property="ant.2" else="false"><available classname="org.apache.tools.ant.taskdefs.Echo"/></condition>
    <echo>2 ${ant.2}</echo>
    <condition property="ant.3" else="false"><available classname="org.apache.tools.ant.taskdefs.optional.PropertyFile"/></condition>
    <echo>3 ${ant.3}</echo>
    <condition property="ant.4" else="false"><available classname="org.apache.tools.ant.taskdefs.Nothing"/></condition>
    <echo>4 ${ant.4}</echo>
    <condition property="ant.5" else="false"><available classname="org.apache.tools.ant.Project" ignoresystemclasses="true" classpath="lib"/></condition>
    <echo>5 ${ant.5}</echo>
  </target>
  <target name="own">
    <mkdir dir="own"/>
    <zip destfile="own/all.jar" basedir="lib"/>
    <zip destfile="own/part.jar" basedir="lib" excludes="**/Base.class"/>
    <path id="jar" location="own/all.jar"/>
    <condition property="own.1" else="false"><available classname="p.Child"/></condition>
    <echo>1 ${own.1}</echo>
    <condition property="own.2" else="false"><available classname="p.Child" classpath="lib"/></condition>
    <echo>2 ${own.2}</echo>
    <condition property="own.3" else="false"><available classname="p.Child" classpathref="jar"/></condition>
    <echo>3 ${own.3}</echo>
    <condition property="own.4" else="false"><available classname="p.Child" classpathref="jar" ignoresystemclasses="true"/></condition>
    <echo>4 ${own.4}</echo>
    <condition property="own.5" else="false"><available classname="p.Child"><classpath location="own/part.jar"/></available></condition>
    <echo>5 ${own.5}</echo>
    <condition property="own.6" else="false"><available classname="Child" classpath="lib/p"/></condition>
    <echo>6 ${own.6}</echo>
    <condition property="own.7" else="false"><available resource="p/Child.class" classpath="own/part.jar"/></condition>
    <echo>7 ${own.7}</echo>
    <condition property="own.8" else="false"><available resource="/p/Child.class" classpath="own/part.jar"/></condition>
    <echo>8 ${own.8}</echo>
    <condition property="own.9" else="false"><available resource="/p/Child.class" classpath="lib"/></condition>
    <echo>9 ${own.9}</echo>
    <condition property="own.10" else="false"><hasmethod classname="p.Child" ignoreSystemClasses="true" classpathref="jar" method="inherited"/></condition>
    <echo>10 ${own.10}</echo>
    <condition property="own.11" else="false"><hasmethod classname="p.Child" ignoreSystemClasses="true" classpath="lib" method="hidden"/></condition>
    <echo>11 ${own.11}</echo>
    <condition property="own.12" else="false"><hasmethod classname="p.Child" ignoreSystemClasses="true" classpath="lib" method="hashCode"/></condition>
    <echo>12 ${own.12}</echo>
    <condition property="own.13" else="false"><hasmethod classname="p.Child" ignoreSystemClasses="true" classpath="lib" method="&lt;init&gt;"/></condition>
    <echo>13 ${own.13}</echo>
    <condition property="own.14" else="false"><hasmethod classname="p.Child" ignoreSystemClasses="true" field="LIMIT"><classpath location="lib"/></hasmethod></condition>
    <echo>14 ${own.14}</echo>
    <condition property="own.15" else="false"><hasmethod classname="java.util.ArrayList" method="trimToSize"/></condition>
    <echo>15 ${own.15}</echo>
    <condition property="own.16" else="false"><hasmethod classname="java.util.ArrayList" method="of"/></condition>
    <echo>16 ${own.16}</echo>
    <condition property="own.17" else="false"><hasmethod classname="java.util.List" method="notify"/></condition>
    <echo>17 ${own.17}</echo>
    <condition property="own.18" else="false"><hasmethod classname="java.util.ArrayList" field="size"/></condition>
    <echo>18 ${own.18}</echo>
    <whichresource property="own.19" class="p.Child" classpathref="jar"/>
    <echo>19 [${own.19}]</echo>
    <whichresource property="own.20" resource="/p/Base.class"><classpath location="lib"/></whichresource>
    <echo>20 [${own.20}]</echo>
    <whichresource property="own.21" resource="none" classpath="lib"/>
    <echo>21 [${own.21}]</echo>
    <whichresource property="own.22" class="java.lang.String"/>
    <echo>22 [${own.22}]</echo>
    <delete dir="own"/>
  </target>
  <target name="signed">
    <echo file="signed/in/META-INF/MY_KEY_N.SF"/>
    <zip destfile="signed/yes.jar" basedir="signed/in"/>
    <zip destfile="signed/no.jar" basedir="lib"/>
    <condition property="signed.1" else="false"><issigned file="signed/yes.jar"/></condition>
    <echo>1 ${signed.1}</echo>
    <condition property="signed.2" else="false"><issigned file="signed/yes.jar" name="my.key.name"/></condition>
    <echo>2 ${signed.2}</echo>
    <condition property="signed.3" else="false"><issigned file="signed/yes.jar" name="other"/></condition>
    <echo>3 ${signed.3}</echo>
    <condition property="signed.4" else="false"><issigned file="signed/no.jar"/></condition>
    <echo>4 ${signed.4}</echo>
    <condition property="signed.5" else="false"><issigned file="build.xml"/></condition>
    <echo>5 ${signed.5}</echo>
    <delete dir="signed"/>
  </target>
  <target name="no-class"><condition property="p"><hasmethod method="a"/></condition></target>
  <target name="unknown-class"><condition property="p"><hasmethod classname="p.None" method="a"/></condition></target>
  <target name="classpath-unused"><condition property="p"><hasmethod classname="p.Child" classpath="lib" method="inherited"/></condition></target>
  <target name="no-member"><condition property="p"><hasmethod classname="java.lang.String"/></condition></target>
  <target name="ignoring"><condition property="p"><hasmethod classname="java.lang.String" method="length" ignoreSystemClasses="true" classpath="lib"/></condition></target>
  <target name="which-nothing"><whichresource property="a"/></target>
  <target name="which-both"><whichresource property="a" class="a" resource="a"/></target>
  <target name="which-property"><whichresource class="a"/></target>
</project>
