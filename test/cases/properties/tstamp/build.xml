<project name="tstamp">
  <property name="ant.tstamp.now" value="1580475906"/>
  <target name="standard">
    <tstamp/>
    <tstamp prefix="p"><format property="own" pattern="yyyy-MM-dd'T'HH:mm:ss.SSSXXX"/></tstamp>
    <echo>${DSTAMP} ${TSTAMP} ${TODAY} ${p.DSTAMP} ${p.own}</echo>
  </target>
  <target name="formats">
    <tstamp><format property="formats.1" pattern="G y yy YYYY M MMM MMMM LLL w W D d F E EEEE u a H k K h m s S z zzzz Z X 'o''clock'"/></tstamp>
    <echo>1 [${formats.1}]</echo>
    <tstamp><format property="formats.2" pattern="EEEE d MMMM" locale="de,DE"/></tstamp>
    <echo>2 [${formats.2}]</echo>
    <tstamp><format property="formats.3" pattern="EEEE d MMMM" locale="fr"/></tstamp>
    <echo>3 [${formats.3}]</echo>
    <tstamp><format property="formats.4" pattern="EEEE d MMMM" locale="de_DE"/></tstamp>
    <echo>4 [${formats.4}]</echo>
    <tstamp><format property="formats.5" pattern="EEEE d MMMM" locale="xx"/></tstamp>
    <echo>5 [${formats.5}]</echo>
    <tstamp><format property="formats.6" pattern="HH z Z" timezone="Europe/Berlin"/></tstamp>
    <echo>6 [${formats.6}]</echo>
    <tstamp><format property="formats.7" pattern="HH z zzzz" timezone="PST"/></tstamp>
    <echo>7 [${formats.7}]</echo>
    <tstamp><format property="formats.8" pattern="HH:mm z" timezone="GMT+5:30"/></tstamp>
    <echo>8 [${formats.8}]</echo>
    <tstamp><format property="formats.9" pattern="HH z" timezone="Nowhere"/></tstamp>
    <echo>9 [${formats.9}]</echo>
    <tstamp><format property="formats.10" pattern="yyyy-MM-dd" offset="1" unit="month"/></tstamp>
    <echo>10 [${formats.10}]</echo>
    <tstamp><format property="formats.11" pattern="yyyy-MM-dd" offset="-31"/></tstamp>
    <echo>11 [${formats.11}]</echo>
    <tstamp><format property="formats.12" pattern="dd HH" offset="-20" unit="hour"/></tstamp>
    <echo>12 [${formats.12}]</echo>
  </target>
  <target name="iso">
    <local name="ant.tstamp.now.iso"/>
    <property name="ant.tstamp.now.iso" value="1972-04-07T08:07:00Z"/>
    <tstamp prefix="iso"/>
    <echo>${iso.TODAY} ${iso.TSTAMP}</echo>
  </target>
  <target name="invalid">
    <local name="ant.tstamp.now.iso"/>
    <local name="ant.tstamp.now"/>
    <property name="ant.tstamp.now.iso" value="today"/>
    <property name="ant.tstamp.now" value="soon"/>
    <tstamp/>
  </target>
  <target name="no-property"><tstamp><format pattern="y"/></tstamp></target>
  <target name="no-pattern"><tstamp><format property="a"/></tstamp></target>
  <target name="bad-letter"><tstamp><format property="a" pattern="yyyy-MM-ddTHH"/></tstamp></target>
  <target name="bad-locale"><tstamp><format property="a" pattern="y" locale="a,b,c,d"/></tstamp></target>
  <target name="bad-unit"><tstamp><format property="a" pattern="y" unit="days"/></tstamp></target>
</project>
