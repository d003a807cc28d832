<root a="1" xmlns:n="urn:n">
  <one b=" ${outer} "> text ${outer} </one>
  <many z="1">a</many><many z="2">b</many><many/><many>c</many>
  <empty/>
  <blank>  </blank>
  <attribute x="y"/>
  <mixed>before<inner>in</inner>after</mixed>
  <data><![CDATA[ <raw> ]]></data>
  <spaced> <![CDATA[a]]> </spaced>
  <joined>a<![CDATA[b]]>c&amp;d</joined>
  <nodata><![CDATA[]]></nodata>
  <noted>a<!-- note -->b</noted>
  <onlynote><!-- note --></onlynote>
  <n:named n:a="1">n</n:named>
</root>
