<project name="paths">
  <path id="path" path="lib/a.txt:lib/b c.txt"/>
  <patternset id="patterns"/>
  <target name="names">
    <basename property="names.1" file="a/b.tar.gz"/>
    <echo>1 [${names.1}]</echo>
    <basename property="names.2" file="a/b.tar.gz" suffix="gz"/>
    <echo>2 [${names.2}]</echo>
    <basename property="names.3" file="a/b.tar.gz" suffix=".gz"/>
    <echo>3 [${names.3}]</echo>
    <basename property="names.4" file="a/b.tar.gz" suffix="z"/>
    <echo>4 [${names.4}]</echo>
    <basename property="names.5" file="a\b."/>
    <echo>5 [${names.5}]</echo>
    <basename property="names.6" file="/"/>
    <echo>6 [${names.6}]</echo>
    <dirname property="names.7" file="a/b/"/>
    <echo>7 [${names.7}]</echo>
    <dirname property="names.8" file="/"/>
    <echo>8 [${names.8}]</echo>
    <property name="names.9" location="my/file.txt" relative="true"/>
    <echo>9 [${names.9}]</echo>
    <property name="names.10" location="my/file.txt" relative="true" basedir="lib"/>
    <echo>10 [${names.10}]</echo>
    <property name="names.11" location="lib" relative="true" basedir="lib"/>
    <echo>11 [${names.11}]</echo>
    <property name="names.12" location="." relative="true" basedir="lib/sub"/>
    <echo>12 [${names.12}]</echo>
    <property name="names.13" value="my/file.txt" relative="true" basedir="lib"/>
    <echo>13 [${names.13}]</echo>
    <property name="names.14" relative="true" basedir="lib" location="my/file.txt"/>
    <echo>14 [${names.14}]</echo>
    <property name="names.15" location="my/file.txt" basedir="lib"/>
    <echo>15 [${names.15}]</echo>
  </target>
  <target name="available">
    <available property="available.1" file="lib"/>
    <echo>1 [${available.1}]</echo>
    <available property="available.2" file="lib" type="file"/>
    <echo>2 [${available.2}]</echo>
    <available property="available.3" file="lib" type="dir" value="v"/>
    <echo>3 [${available.3}]</echo>
    <available property="available.4" file="a.txt" filepath="none:lib"/>
    <echo>4 [${available.4}]</echo>
    <available property="available.5" file="a.txt" filepath="lib/a.txt"/>
    <echo>5 [${available.5}]</echo>
    <available property="available.6" file="a.txt"><filepath location="lib/sub"/></available>
    <echo>6 [${available.6}]</echo>
    <available property="available.7" file="a.txt" searchparents="true"><filepath location="lib/sub"/></available>
    <echo>7 [${available.7}]</echo>
    <available property="available.8" file="sub" filepath="lib/sub" type="file"/>
    <echo>8 [${available.8}]</echo>
    <available property="available.9" resource="sub/c.txt" classpath="lib"/>
    <echo>9 [${available.9}]</echo>
    <available property="available.10" resource="a.txt" classpath="lib" file="none"/>
    <echo>10 [${available.10}]</echo>
    <available property="available.1" file="lib" value="again"/>
    <echo>${available.1}</echo>
    <condition property="available.11" else="false"><available file="lib/a.txt" property="ignored"/></condition>
    <echo>11 ${available.11}</echo>
  </target>
  <target name="uptodate">
    <touch file="uptodate/old.txt" millis="1000000000000" mkdirs="true"/>
    <touch file="uptodate/near.txt" millis="1000000000500"/>
    <touch file="uptodate/a.out" millis="1700000000000"/>
    <uptodate property="uptodate.1" srcfile="lib/a.txt" targetfile="uptodate/a.out" value="v"/>
    <echo>1 [${uptodate.1}]</echo>
    <condition property="uptodate.2" else="false"><uptodate srcfile="lib/a.txt" targetfile="uptodate/old.txt"/></condition>
    <echo>2 ${uptodate.2}</echo>
    <condition property="uptodate.3" else="false"><uptodate srcfile="none" targetfile="none"/></condition>
    <echo>3 ${uptodate.3}</echo>
    <condition property="uptodate.4" else="false"><uptodate srcfile="uptodate/near.txt" targetfile="uptodate/old.txt"/></condition>
    <echo>4 ${uptodate.4}</echo>
    <condition property="uptodate.5" else="false"><uptodate targetfile="uptodate/old.txt"><srcfiles file="uptodate/near.txt"/></uptodate></condition>
    <echo>5 ${uptodate.5}</echo>
    <condition property="uptodate.6" else="false"><uptodate targetfile="uptodate/a.out"><srcfiles dir="lib"/></uptodate></condition>
    <echo>6 ${uptodate.6}</echo>
    <condition property="uptodate.7" else="false"><uptodate targetfile="uptodate/old.txt"><srcfiles dir="lib" includes="none"/></uptodate></condition>
    <echo>7 ${uptodate.7}</echo>
    <condition property="uptodate.8" else="false"><uptodate><srcfiles dir="lib" includes="a.txt"/><globmapper from="*.txt" to="../uptodate/*.out"/></uptodate></condition>
    <echo>8 ${uptodate.8}</echo>
    <condition property="uptodate.9" else="false"><uptodate><srcfiles dir="lib"/><globmapper from="*.txt" to="../uptodate/*.out"/></uptodate></condition>
    <echo>9 ${uptodate.9}</echo>
    <condition property="uptodate.10" else="false"><uptodate srcfile="lib/a.txt"><mergemapper to="uptodate/a.out"/></uptodate></condition>
    <echo>10 ${uptodate.10}</echo>
    <condition property="uptodate.11" else="false"><uptodate targetfile="uptodate/old.txt"><srcresources><dirset dir="lib"/></srcresources></uptodate></condition>
    <echo>11 ${uptodate.11}</echo>
    <condition property="uptodate.12" else="false"><uptodate targetfile="uptodate/a.out"><srcresources><file file="none"/></srcresources></uptodate></condition>
    <echo>12 ${uptodate.12}</echo>
    <condition property="uptodate.13" else="false"><uptodate targetfile="uptodate/a.out"><srcresources><string value="s"/></srcresources></uptodate></condition>
    <echo>13 ${uptodate.13}</echo>
    <condition property="uptodate.14" else="false"><uptodate targetfile="lib/sub"><srcfiles dir="uptodate"/></uptodate></condition>
    <echo>14 ${uptodate.14}</echo>
    <condition property="uptodate.15" else="false"><uptodate><srcresources><file file="lib/a.txt"/></srcresources><globmapper from="*.txt" to="uptodate/*.out"/></uptodate></condition>
    <echo>15 ${uptodate.15}</echo>
  </target>
  <target name="length">
    <length string=" é𝄞 "/>
    <length string=" a " trim="true" property="length.1"/>
    <echo>1 [${length.1}]</echo>
    <length file="lib/a.txt"/>
    <length resource="lib/a.txt" property="length.2"><string value="abc"/></length>
    <echo>2 [${length.2}]</echo>
    <length mode="each"><filelist dir="lib" files="a.txt,none,a.txt"/></length>
    <length mode="each" property="length.3"><path refid="path"/></length>
    <echo>3 [${length.3}]</echo>
    <length mode="each" property="length.4"><fileset dir="lib" includes="none"/></length>
    <echo>4 [${length.4}]</echo>
    <condition property="length.5" else="false"><length string="abc" length="3"/></condition>
    <echo>5 ${length.5}</echo>
    <condition property="length.6" else="false"><length string="abc" length="3" when="ne"/></condition>
    <echo>6 ${length.6}</echo>
    <condition property="length.7" else="false"><length string="abc" length="2" when="more"/></condition>
    <echo>7 ${length.7}</echo>
    <condition property="length.8" else="false"><length file="lib/a.txt" length="1K" when="lt"/></condition>
    <echo>8 ${length.8}</echo>
    <condition property="length.9" else="false"><length file="lib/a.txt" length="0" when="le"/></condition>
    <echo>9 ${length.9}</echo>
  </target>
  <target name="resourcecount">
    <resourcecount refid="path"/>
    <resourcecount property="resourcecount.1"><fileset dir="lib"/></resourcecount>
    <echo>1 [${resourcecount.1}]</echo>
    <condition property="resourcecount.2" else="false"><resourcecount refid="path" count="2"/></condition>
    <echo>2 ${resourcecount.2}</echo>
    <condition property="resourcecount.3" else="false"><resourcecount refid="path" count="2" when="greater"/></condition>
    <echo>3 ${resourcecount.3}</echo>
    <condition property="resourcecount.4" else="false"><resourcecount refid="path" count="2" when="ge"/></condition>
    <echo>4 ${resourcecount.4}</echo>
  </target>
  <target name="pathconvert">
    <pathconvert refid="path"/>
    <pathconvert refid="path" targetos="windows" property="pathconvert.1"><map from="${basedir}" to="c:"/></pathconvert>
    <echo>1 [${pathconvert.1}]</echo>
    <pathconvert refid="path" targetos="os/2" pathsep=", " dirsep="::" property="pathconvert.2"><map from="none" to=""/><map from="${basedir}/" to=""/><map from="lib" to="x"/></pathconvert>
    <echo>2 [${pathconvert.2}]</echo>
    <pathconvert property="pathconvert.3"><path refid="path"/><file file="lib/a.txt"/><flattenmapper/></pathconvert>
    <echo>3 [${pathconvert.3}]</echo>
    <pathconvert property="pathconvert.4" preserveduplicates="true"><path refid="path"/><file file="lib/a.txt"/><flattenmapper/></pathconvert>
    <echo>4 [${pathconvert.4}]</echo>
    <pathconvert property="pathconvert.5"><path refid="path"/><globmapper from="*c.txt" to="*"/></pathconvert>
    <echo>5 [${pathconvert.5}]</echo>
    <pathconvert property="pathconvert.6" dirsep="|"><string value="a\b/c"/><string value="a\b/c"/></pathconvert>
    <echo>6 [${pathconvert.6}]</echo>
    <pathconvert property="pathconvert.7"><path/></pathconvert>
    <echo>7 [${pathconvert.7}]</echo>
    <pathconvert property="pathconvert.8" setonempty="false"><path/></pathconvert>
    <echo>8 [${pathconvert.8}]</echo>
    <pathconvert><path/></pathconvert>
    <pathconvert pathsep="&#10;" refid="path"/>
    <pathconvert dest="pathconvert/out.txt" refid="path"/>
    <pathconvert dest="pathconvert/empty.txt" setonempty="false"><path/></pathconvert>
  </target>
  <target name="manifestclasspath">
    <manifestclasspath property="manifestclasspath.1" jarfile="x.jar"><classpath refid="path"/></manifestclasspath>
    <echo>1 [${manifestclasspath.1}]</echo>
    <manifestclasspath property="manifestclasspath.2" jarfile="lib/sub/x.jar"><classpath path="lib:lib/sub:none:lib/é#%[x]+$,=@~!(.jar"/></manifestclasspath>
    <echo>2 [${manifestclasspath.2}]</echo>
    <manifestclasspath property="manifestclasspath.3" jarfile="lib/x.jar" maxParentLevels="0"><classpath refid="path"/><classpath path="lib/sub"/></manifestclasspath>
    <echo>3 [${manifestclasspath.3}]</echo>
    <manifestclasspath property="manifestclasspath.4" jarfile="x.jar"><classpath/></manifestclasspath>
    <echo>4 [${manifestclasspath.4}]</echo>
  </target>
  <target name="makeurl">
    <makeurl property="makeurl.1" file="lib"/>
    <echo>1 [${makeurl.1}]</echo>
    <makeurl property="makeurl.2" file="lib/é#%[x]?+$,=@~!(;&amp;^`{|'*.jar" validate="false"/>
    <echo>2 [${makeurl.2}]</echo>
    <makeurl property="makeurl.3" file="lib/a.txt" separator=","><path refid="path"/><fileset dir="lib/sub"/></makeurl>
    <echo>3 [${makeurl.3}]</echo>
    <makeurl property="makeurl.1" file="none"/>
  </target>
  <target name="basename-property"><basename file="a"/></target>
  <target name="basename-file"><basename property="a"/></target>
  <target name="dirname-property"><dirname file="a"/></target>
  <target name="dirname-file"><dirname property="a"/></target>
  <target name="available-property"><available file="a"/></target>
  <target name="available-nothing"><available property="a" classname=""/></target>
  <target name="available-type"><available property="a" resource="a" type="dir"/></target>
  <target name="uptodate-property"><uptodate srcfile="a" targetfile="a"/></target>
  <target name="uptodate-source"><uptodate property="a" targetfile="a"/></target>
  <target name="uptodate-both"><uptodate property="a" srcfile="a" targetfile="a"><srcfiles dir="."/></uptodate></target>
  <target name="uptodate-target"><uptodate property="a" srcfile="a"/></target>
  <target name="uptodate-missing"><uptodate property="a" srcfile="a" targetfile="lib"/></target>
  <target name="length-nothing"><length/></target>
  <target name="length-both"><length string="a" file="a"/></target>
  <target name="length-mode"><length string="a" mode="all"/></target>
  <target name="length-trim"><length file="a" trim="false"/></target>
  <target name="length-condition"><condition property="p"><length string="a"/></condition></target>
  <target name="count-nothing"><resourcecount/></target>
  <target name="count-two"><resourcecount><path/><path/></resourcecount></target>
  <target name="count-other"><resourcecount refid="patterns"/></target>
  <target name="count-condition"><condition property="p"><resourcecount refid="path"/></condition></target>
  <target name="convert-nothing"><pathconvert/></target>
  <target name="convert-both"><pathconvert refid="path"><path/></pathconvert></target>
  <target name="convert-other"><pathconvert refid="patterns"/></target>
  <target name="convert-map"><pathconvert refid="path"><map from="a"/></pathconvert></target>
  <target name="convert-dest"><pathconvert refid="path" dest="a" property="a"/></target>
  <target name="manifest-classpath"><manifestclasspath property="a" jarfile="a.jar"/></target>
  <target name="manifest-property"><manifestclasspath jarfile="a.jar"><classpath/></manifestclasspath></target>
  <target name="manifest-jarfile"><manifestclasspath property="a"><classpath/></manifestclasspath></target>
  <target name="manifest-folder"><manifestclasspath property="a" jarfile="none/a.jar"><classpath/></manifestclasspath></target>
  <target name="manifest-set"><manifestclasspath property="basedir" jarfile="a.jar"><classpath/></manifestclasspath></target>
  <target name="manifest-levels"><manifestclasspath property="a" jarfile="lib/sub/a.jar" maxParentLevels="1"><classpath location="x.jar"/></manifestclasspath></target>
  <target name="manifest-negative"><manifestclasspath property="a" jarfile="a.jar" maxParentLevels="-1"/></target>
  <target name="url-property"><makeurl file="lib"/></target>
  <target name="url-nothing"><makeurl property="a"/></target>
  <target name="url-missing"><makeurl property="a" file="none"/></target>
  <target name="url-empty"><makeurl property="a"><fileset dir="lib" includes="none"/></makeurl><echo>[${a}]</echo></target>
</project>
