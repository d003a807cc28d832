<?xml version="1.0" encoding="UTF-8" ?>
<testsuite tests="4" errors="1" failures="1" hostname="host" name="org.example.Mixed" skipped="1" time="0.09" timestamp="2020-09-13T12:26:40">
  <properties>
    <property value="&#xa;" name="line.separator" />
  </properties>
  <testcase classname="org.example.Mixed" name="passes" time="0.0" />
  <testcase classname="org.example.Mixed" name="t[&lt;script>alert(1)&lt;/script>]" time="0.006">
    <failure message="expected:&lt;a&gt; but was:&#xa;&quot;c&apos;" type="junit.framework.AssertionFailedError">junit.framework.AssertionFailedError: expected:&lt;a&gt; &quot;é
	at org.example.Mixed.b(Mixed.java:8)
</failure>
  </testcase>
  <testcase classname="org.example.Mixed" name="errs" time="1.5">
    <error message="broken" type="java.lang.Error">java.lang.Error: broken</error>
  </testcase>
  <testcase classname="org.example.Mixed" name="later" time="0.0">
    <skipped message="not yet" />
  </testcase>
  <system-out><![CDATA[out <b>&</b> ]]]]><![CDATA[> é
open]]></system-out>
  <system-err><![CDATA[]]></system-err>
</testsuite>
