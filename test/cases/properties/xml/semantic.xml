<root>
  <s folder="build">
    <version value="${outer}.1" other="o"/>
    <classes id="classes" location="${s.folder}/classes"/>
    <reference refid="classes"/>
    <unknown refid="none"/>
    <text id="text.id">${s.version}</text>
    <empty/>
    <outside path="a:b"/>
    <first pathid="first.path"><entry location="${s.classes}"/><entry path="a.jar:b.jar"/></first>
    <second pathid="second.path"><path refid="first.path"/><entry value="v.jar"/><group><entry location="deep"/></group></second>
    <pathtext refid="first.path"/>
  </s>
</root>
