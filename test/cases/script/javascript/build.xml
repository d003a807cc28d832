<project name="Demo" xmlns:s="urn:s">
  <property name="word" value="Hello"/>
  <fileset id="sources" dir="src"/>
  <path id="cp" path="a:b"/>
  <target name="project">
    <script language="javascript"><![CDATA[
      self.log(word + " " + Demo.getName() + " " + project.getProperty("none") + " ${word} " + project.baseDir);
      project.setProperty("p", "1"); project.setProperty("p", "2"); project.setNewProperty("p", "3");
      project.setUserProperty("u", "1"); project.setProperty("u", "2");
      project.log(project.replaceProperties("${p} ${u} ") + project.getUserProperty("p") + project.getProperties().get("p"));
      self.log("hidden", org.apache.tools.ant.Project.MSG_VERBOSE);
      java.lang.System.out.println("out " + self.getOwningTarget().getName() + " " + self.taskName);
      java.lang.System.err.println("err");
    ]]></script>
  </target>
  <target name="setbeans"><script language="javascript" setbeans="false">self.log(typeof word);</script></target>
  <target name="src"><script language="javascript" src="lib.js" encoding="UTF-8" manager="javax">self.log(twice("a"));</script></target>
  <target name="tasks">
    <script language="javascript"><![CDATA[
      var echo = project.createTask("echo");
      for (var i = 1; i <= 2; i++) { echo.setMessage("${word} " + i); echo.perform(); }
      var set = project.createDataType("fileset");
      set.setDir(project.resolveFile("src"));
      set.createInclude().setName("sub/**");
      var copy = project.createTask("copy");
      copy.setTodir(new java.io.File(basedir, "out/tasks"));
      copy.addFileset(set);
      copy.perform();
      self.log(new java.io.File(basedir, "out/tasks/sub/bb.txt").length() + " " + project.createTask("nosuch"));
      var call = project.createTask("antcall");
      call.setTarget("-called");
      var param = call.createParam(); param.setName("given"); param.setValue("g");
      call.perform();
      project.executeTarget("-called");
      project.getTargets().get("-called").execute();
    ]]></script>
  </target>
  <target name="references">
    <script language="javascript"><![CDATA[
      var files = sources.getDirectoryScanner(project).getIncludedFiles();
      for (var i = 0; i < files.length; i++) self.log(files[i] + " in " + sources.getDir(project).getName());
      for (var it = sources.iterator(); it.hasNext();) self.log(it.next().getName());
      self.log(cp.list().length + " " + cp.size() + " " + cp);
      cp.createPathElement().setPath("c");
      var path = new org.apache.tools.ant.types.Path(project, "x");
      project.addReference("made", path);
      path.append(project.getReference("cp"));
      project.addReference("plain", "text");
    ]]></script>
    <echo>${toString:cp} ${toString:made} ${toString:plain}</echo>
  </target>
  <target name="classes">
    <script language="javascript"><![CDATA[
      with (new JavaImporter(java.util, java.io, Packages.java.text.SimpleDateFormat)) {
      var list = new ArrayList(); list.add("b"); list.add("a"); Collections.sort(list);
      for each (var item in list.toArray()) self.log(item);
      var map = new HashMap(); map.put("z", "1"); map.put("a", "2");
      self.log(list + " " + map + " " + new TreeSet(map.keySet()) + " " + map.get("none"));
      self.log(new java.lang.StringBuilder().append("ab").reverse().toString() + (java.lang.Integer.parseInt("41") + 1) + java.lang.String.format("%-3s|%.2f", "x", 1.5));
      var format = new SimpleDateFormat("yyyy-MM-dd HH"); format.setTimeZone(TimeZone.getTimeZone("UTC"));
      self.log(format.format(new java.util.Date(0)) + " " + format.parse("1970-01-02 00").getTime());
      var matcher = java.util.regex.Pattern.compile("(\\d)x").matcher("1x 2x");
      while (matcher.find()) self.log(matcher.group(1) + "@" + matcher.start());
      var reader = new BufferedReader(new FileReader(new File(basedir, "src/a.txt")));
      new File(basedir, "out/classes").mkdirs();
      var writer = new PrintWriter(new FileWriter(basedir + "/out/classes/copy.txt"));
      for (var line; (line = reader.readLine()) != null;) writer.println(line.toUpperCase());
      writer.close();
      var properties = new Properties(); properties.load(new FileInputStream(basedir + "/a.properties"));
      var file = new File("x//y/");
      self.log(properties.getProperty("k") + File.separator + " " + file + " " + file.getParent() + " " + file.exists() + " " + file.parentFile.parent);
      }
    ]]></script>
  </target>
  <target name="macro">
    <macrodef name="greet"><attribute name="who"/><sequential><echo>Hi @{who}</echo></sequential></macrodef>
    <script language="javascript"><![CDATA[
      var greet = project.createTask("greet");
      greet.setDynamicAttribute("who", word);
      greet.perform();
      var concat = project.createTask("concat");
      concat.setTaskName("joined");
      concat.add(sources.iterator().next());
      concat.setOwningTarget(self.getOwningTarget());
      concat.perform();
    ]]></script>
  </target>
  <target name="scriptdef">
    <scriptdef name="show" uri="urn:s" language="javascript">
      <attribute name="First"/>
      <attribute name="second" default="2"/>
      <attribute name="third"/>
      <element name="files" type="fileset"/>
      <element name="path" classname="org.apache.tools.ant.types.Path"/>
      self.log(attributes.get("first") + attributes.get("second") + attributes.get("third") + self.text + typeof word);
      self.log(elements.get("files").size() + " " + elements.get("files").get(1).getDir(project) + " " + elements.get("path"));
    </scriptdef>
    <s:show first="${word}"><files dir="src/sub"/><files refid="sources"/>${word}</s:show>
  </target>
  <target name="scriptdef-attribute"><s:show other="1"/></target>
  <target name="scriptdef-element"><s:show><other/></s:show></target>
  <target name="scriptdef-no-name"><scriptdef language="javascript"/></target>
  <target name="scriptdef-no-language"><scriptdef name="x"/></target>
  <target name="scriptdef-twice"><scriptdef name="x" language="js"><attribute name="a"/><attribute name="A"/></scriptdef></target>
  <target name="scriptdef-no-type"><scriptdef name="x" language="js"><element name="a"/></scriptdef></target>
  <target name="condition">
    <condition property="c1" else="no"><scriptcondition language="javascript" value="true">self.setValue(false);</scriptcondition></condition>
    <condition property="c2" else="no"><scriptcondition language="javascript">self.value = word == "Hello"; null</scriptcondition></condition>
    <condition property="c3" else="no"><scriptcondition language="javascript">sources.size() == 2</scriptcondition></condition>
    <echo>${c1} ${c2} ${c3}</echo>
  </target>
  <target name="copy">
    <copy todir="out/copy">
      <fileset dir="src">
        <scriptselector language="javascript">self.setSelected(file.length() > 5 &amp;&amp; basedir.getName() == "src" &amp;&amp; self.getFilename() == filename);</scriptselector>
      </fileset>
      <scriptmapper language="javascript">self.addMappedName("x"); self.clear(); self.addMappedName(source.toUpperCase());</scriptmapper>
      <filterchain>
        <scriptfilter language="javascript">self.setToken(self.getToken().indexOf("bad") == 0 ? null : self.getToken() + "!");</scriptfilter>
        <tokenfilter><scriptfilter language="javascript">self.token = self.token.toUpperCase();</scriptfilter></tokenfilter>
      </filterchain>
    </copy>
  </target>
  <target name="no-file"><script language="javascript" src="none.js"/></target>
  <target name="no-language"><script/></target>
  <target name="-called"><script language="javascript">self.log("called " + project.getProperty("given"));</script></target>
</project>
