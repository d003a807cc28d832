<project>
  <property name="p.one" value="1"/>
  <property name="q" value="Q"/>
  <regexp id="ending" pattern="e$"/>
  <target name="head">
    <concat destfile="out/head.txt">
      <file file="lines.txt"/>
      <filterchain><headfilter/></filterchain>
    </concat>
  </target>
  <target name="head-skip">
    <concat destfile="out/head-skip.txt">
      <file file="lines.txt"/>
      <filterchain><headfilter lines="3" skip="2"/></filterchain>
    </concat>
  </target>
  <target name="head-all">
    <concat destfile="out/head-all.txt">
      <file file="lines.txt"/>
      <filterchain><headfilter lines="-1" skip="10"/></filterchain>
    </concat>
  </target>
  <target name="head-zero">
    <concat destfile="out/head-zero.txt">
      <file file="lines.txt"/>
      <filterchain><headfilter lines="0" skip="9"/></filterchain>
    </concat>
  </target>
  <target name="head-mixed">
    <concat destfile="out/head-mixed.txt">
      <file file="mixed.txt"/>
      <filterchain><headfilter lines="3"/></filterchain>
    </concat>
  </target>
  <target name="tail">
    <concat destfile="out/tail.txt">
      <file file="lines.txt"/>
      <filterchain><tailfilter/></filterchain>
    </concat>
  </target>
  <target name="tail-skip">
    <concat destfile="out/tail-skip.txt">
      <file file="lines.txt"/>
      <filterchain><tailfilter lines="3" skip="2"/></filterchain>
    </concat>
  </target>
  <target name="tail-all">
    <concat destfile="out/tail-all.txt">
      <file file="lines.txt"/>
      <filterchain><tailfilter lines="-1" skip="10"/></filterchain>
    </concat>
  </target>
  <target name="tail-zero">
    <concat destfile="out/tail-zero.txt">
      <file file="lines.txt"/>
      <filterchain><tailfilter lines="0" skip="2"/></filterchain>
    </concat>
  </target>
  <target name="tail-more">
    <concat destfile="out/tail-more.txt">
      <file file="lines.txt"/>
      <filterchain><tailfilter lines="20" skip="3"/></filterchain>
    </concat>
  </target>
  <target name="contains">
    <concat destfile="out/contains.txt">
      <file file="mixed.txt"/>
      <filterchain><linecontains><contains value="e"/><contains value="c"/></linecontains></filterchain>
    </concat>
  </target>
  <target name="contains-any">
    <concat destfile="out/contains-any.txt">
      <file file="mixed.txt"/>
      <filterchain><linecontains matchAny="true" negate="true"><contains value="one"/><contains value="Two"/></linecontains></filterchain>
    </concat>
  </target>
  <target name="contains-nothing">
    <concat>
      <file file="mixed.txt"/>
      <filterchain><linecontains matchAny="true"/></filterchain>
    </concat>
  </target>
  <target name="regexp">
    <concat destfile="out/regexp.txt">
      <file file="mixed.txt"/>
      <filterchain><linecontainsregexp regexp="t" casesensitive="false"><regexp pattern="TWO|LAST$"/></linecontainsregexp></filterchain>
    </concat>
  </target>
  <target name="regexp-negate">
    <concat destfile="out/regexp-negate.txt">
      <file file="mixed.txt"/>
      <filterchain><linecontainsregexp negate="true"><regexp refid="ending"/></linecontainsregexp></filterchain>
    </concat>
  </target>
  <target name="affixes">
    <concat destfile="out/affixes.txt">
      <file file="mixed.txt"/>
      <filterchain><prefixlines prefix="["/><suffixlines suffix="]"/></filterchain>
    </concat>
  </target>
  <target name="affixes-empty">
    <concat destfile="out/affixes-empty.txt">
      <file file="empty.txt"/>
      <filterchain><prefixlines prefix="["/><suffixlines suffix="]"/><prefixlines/></filterchain>
    </concat>
  </target>
  <target name="escape">
    <concat destfile="out/escape.txt">
      <file file="mixed.txt"/>
      <filterchain><escapeunicode/></filterchain>
    </concat>
  </target>
  <target name="expand">
    <concat destfile="out/expand.txt">
      <file file="tokens.txt"/>
      <filterchain><expandproperties/></filterchain>
    </concat>
  </target>
  <target name="expand-some">
    <concat destfile="out/expand-some.txt">
      <file file="tokens.txt"/>
      <filterchain><expandproperties><propertyset><propertyref name="q"/></propertyset></expandproperties></filterchain>
    </concat>
  </target>
  <target name="tokens">
    <concat destfile="out/tokens.txt">
      <file file="tokens.txt"/>
      <filterchain><replacetokens><token key="A" value="@B@"/><token key="B" value="$1"/><token key="A&#10;" value="!"/></replacetokens></filterchain>
    </concat>
  </target>
  <target name="tokens-markers">
    <concat destfile="out/tokens-markers.txt">
      <file file="tokens.txt"/>
      <filterchain><replacetokens begintoken="{{" endtoken="}}"><token key="A" value="a"/></replacetokens></filterchain>
    </concat>
  </target>
  <target name="tokens-resource">
    <concat destfile="out/tokens-resource.txt">
      <file file="tokens.txt"/>
      <filterchain><replacetokens propertiesResource="tokens.properties"><token key="A" value="a"/></replacetokens></filterchain>
    </concat>
  </target>
  <target name="tokens-missing">
    <concat>
      <file file="tokens.txt"/>
      <filterchain><replacetokens propertiesResource="none.properties"/></filterchain>
    </concat>
  </target>
  <target name="tokens-prefix">
    <concat destfile="out/tokens-prefix.txt">
      <file file="tokens.txt"/>
      <filterchain><replacetokens><token key="A@B" value="long"/><token key="A" value="short"/><token key="" value="empty"/></replacetokens></filterchain>
    </concat>
  </target>
  <target name="java">
    <concat destfile="out/java.txt">
      <file file="Code.txt"/>
      <filterchain><stripjavacomments/></filterchain>
    </concat>
  </target>
  <target name="breaks">
    <concat destfile="out/breaks.txt">
      <file file="mixed.txt"/>
      <filterchain><striplinebreaks/></filterchain>
    </concat>
  </target>
  <target name="breaks-own">
    <concat destfile="out/breaks-own.txt">
      <file file="mixed.txt"/>
      <filterchain><striplinebreaks linebreaks="\t-e"/></filterchain>
    </concat>
  </target>
  <target name="comments">
    <concat destfile="out/comments.txt">
      <file file="mixed.txt"/>
      <filterchain><striplinecomments><comment value="#"/><comment>c</comment></striplinecomments></filterchain>
    </concat>
  </target>
  <target name="comments-twice">
    <concat destfile="out/comments-twice.txt">
      <file file="mixed.txt"/>
      <filterchain><striplinecomments><comment value="#">c</comment></striplinecomments></filterchain>
    </concat>
  </target>
  <target name="tabs">
    <concat destfile="out/tabs.txt">
      <file file="mixed.txt"/>
      <filterchain><tabstospaces tablength="3"/></filterchain>
    </concat>
  </target>
  <target name="tabs-zero">
    <concat destfile="out/tabs-zero.txt">
      <file file="mixed.txt"/>
      <filterchain><tabstospaces tablength="0"/></filterchain>
    </concat>
  </target>
  <target name="delete">
    <concat destfile="out/delete.txt">
      <file file="mixed.txt"/>
      <filterchain><deletecharacters chars="\t\r\\e"/></filterchain>
    </concat>
  </target>
  <target name="delete-blanks">
    <concat destfile="out/delete-blanks.txt">
      <file file="mixed.txt"/>
      <filterchain><tokenfilter><deletecharacters chars="\s"/></tokenfilter></filterchain>
    </concat>
  </target>
  <target name="surround">
    <concat destfile="out/surround.txt">
      <file file="mixed.txt"/>
      <filterchain><concatfilter prepend="lines.txt" append="tokens.properties"/></filterchain>
    </concat>
  </target>
  <target name="surround-missing">
    <concat>
      <file file="mixed.txt"/>
      <filterchain><concatfilter prepend="none.txt"/></filterchain>
    </concat>
  </target>
  <target name="sort">
    <concat destfile="out/sort.txt">
      <file file="mixed.txt"/>
      <filterchain><sortfilter/></filterchain>
    </concat>
  </target>
  <target name="sort-reverse">
    <concat destfile="out/sort-reverse.txt">
      <file file="mixed.txt"/>
      <filterchain><sortfilter reverse="true"/></filterchain>
    </concat>
  </target>
  <target name="delimiter">
    <concat destfile="out/delimiter.txt">
      <file file="mixed.txt"/>
      <filterchain><tokenfilter delimOutput="|\n"/></filterchain>
    </concat>
  </target>
  <target name="delimiter-empty">
    <concat destfile="out/delimiter-empty.txt">
      <file file="mixed.txt"/>
      <filterchain><tokenfilter delimOutput=""/></filterchain>
    </concat>
  </target>
  <target name="line-tokens">
    <concat destfile="out/line-tokens.txt">
      <file file="mixed.txt"/>
      <filterchain><tokenfilter delimOutput="|"><linetokenizer includeDelims="true"/><replaceregex pattern="^" replace="["/></tokenfilter></filterchain>
    </concat>
  </target>
  <target name="file-token">
    <concat destfile="out/file-token.txt">
      <file file="mixed.txt"/>
      <filterchain><tokenfilter><filetokenizer/><replaceregex pattern="^c.*?$" replace="[\0]" flags="gms"/></tokenfilter></filterchain>
    </concat>
  </target>
  <target name="words">
    <concat destfile="out/words.txt">
      <file file="mixed.txt"/>
      <filterchain><tokenfilter><stringtokenizer/><replaceregex pattern="(.*)" replace="[\1]"/></tokenfilter></filterchain>
    </concat>
  </target>
  <target name="words-delims">
    <concat destfile="out/words-delims.txt">
      <file file="mixed.txt"/>
      <filterchain><tokenfilter><stringtokenizer delims="e\t" delimsaretokens="true"/><replaceregex pattern=".*" flags="s" replace="[\0]"/></tokenfilter></filterchain>
    </concat>
  </target>
  <target name="words-suppressed">
    <concat destfile="out/words-suppressed.txt">
      <file file="mixed.txt"/>
      <filterchain><tokenfilter delimOutput="|"><stringtokenizer suppressdelims="true"/></tokenfilter></filterchain>
    </concat>
  </target>
  <target name="words-included">
    <concat destfile="out/words-included.txt">
      <file file="mixed.txt"/>
      <filterchain><tokenfilter><stringtokenizer includeDelims="true"/><replaceregex pattern=".*" flags="s" replace="[\0]"/></tokenfilter></filterchain>
    </concat>
  </target>
  <target name="two-tokenizers">
    <concat destfile="out/two-tokenizers.txt">
      <file file="mixed.txt"/>
      <filterchain><tokenfilter><stringtokenizer/><filetokenizer/></tokenfilter></filterchain>
    </concat>
  </target>
  <target name="replacestring">
    <concat destfile="out/replacestring.txt">
      <file file="mixed.txt"/>
      <filterchain><replacestring from="e" to="$&amp;"/><replacestring from="&#10;c" byline="false"/></filterchain>
    </concat>
  </target>
  <target name="replacestring-no-from">
    <concat>
      <file file="mixed.txt"/>
      <filterchain><replacestring/></filterchain>
    </concat>
  </target>
  <target name="containsstring">
    <concat destfile="out/containsstring.txt">
      <file file="mixed.txt"/>
      <filterchain><tokenfilter><containsstring contains="three"/></tokenfilter></filterchain>
    </concat>
  </target>
  <target name="containsstring-alone">
    <concat destfile="out/containsstring-alone.txt">
      <file file="mixed.txt"/>
      <filterchain><containsstring contains="three"/></filterchain>
    </concat>
  </target>
  <target name="containsstring-nothing">
    <concat>
      <file file="mixed.txt"/>
      <filterchain><tokenfilter><containsstring/></tokenfilter></filterchain>
    </concat>
  </target>
  <target name="containsregex">
    <concat destfile="out/containsregex.txt">
      <file file="mixed.txt"/>
      <filterchain><containsregex pattern="(T)(w|h)" flags="i" replace="\2\1"/></filterchain>
    </concat>
  </target>
  <target name="containsregex-nothing">
    <concat>
      <file file="mixed.txt"/>
      <filterchain><containsregex/></filterchain>
    </concat>
  </target>
  <target name="replaceregex-nothing">
    <concat>
      <file file="mixed.txt"/>
      <filterchain><replaceregex/></filterchain>
    </concat>
  </target>
  <target name="replaceregex-escapes">
    <concat destfile="out/replaceregex-escapes.txt">
      <file file="mixed.txt"/>
      <filterchain><replaceregex pattern="(o)(x)?" replace="$1 \2\n\\\\\12\\n"/></filterchain>
    </concat>
  </target>
  <target name="replaceregex-no-group">
    <concat>
      <file file="mixed.txt"/>
      <filterchain><replaceregex pattern="o" replace="\1"/></filterchain>
    </concat>
  </target>
  <target name="replaceregex-bad">
    <concat>
      <file file="mixed.txt"/>
      <filterchain><replaceregex pattern="a(b"/></filterchain>
    </concat>
  </target>
  <target name="trim">
    <concat destfile="out/trim.txt">
      <file file="mixed.txt"/>
      <filterchain><trim/><ignoreblank/><uniqfilter/></filterchain>
    </concat>
  </target>
  <target name="trim-whole">
    <concat destfile="out/trim-whole.txt">
      <file file="mixed.txt"/>
      <filterchain><trim byline="false"/></filterchain>
    </concat>
  </target>
  <target name="ascii">
    <concat destfile="out/ascii.txt">
      <file file="mixed.txt"/>
      <filterchain><native2asciifilter/></filterchain>
    </concat>
  </target>
  <target name="native">
    <concat destfile="out/native.txt">
      <file file="mixed.txt"/>
      <filterchain><native2asciifilter reverse="true"/></filterchain>
    </concat>
  </target>
  <target name="fix">
    <concat destfile="out/fix.txt">
      <file file="mixed.txt"/>
      <filterchain><fixcrlf eol="dos" tab="remove" tablength="4" eof="add"/></filterchain>
    </concat>
  </target>
  <target name="tail-mixed">
    <concat destfile="out/tail-mixed.txt">
      <file file="mixed.txt"/>
      <filterchain><tailfilter lines="5"/></filterchain>
    </concat>
  </target>
  <target name="java-quirks">
    <concat destfile="out/java-quirks.txt">
      <file file="quirks.txt"/>
      <filterchain><stripjavacomments/></filterchain>
    </concat>
  </target>
  <target name="fix-quirks">
    <concat destfile="out/fix-quirks.txt">
      <file file="quirks.txt"/>
      <filterchain><fixcrlf tab="add" tablength="4" javafiles="true"/></filterchain>
    </concat>
  </target>
  <target name="fix-empty">
    <concat destfile="out/fix-empty.txt">
      <file file="empty.txt"/>
      <filterchain><fixcrlf/></filterchain>
    </concat>
  </target>
  <target name="class-head-tail">
    <concat destfile="out/class-head-tail.txt">
      <file file="lines.txt"/>
      <filterchain><filterreader classname="org.apache.tools.ant.filters.HeadFilter"><param name="lines" value="5"/><param name="skip" value="1"/></filterreader><filterreader classname="org.apache.tools.ant.filters.TailFilter"><param name="lines" value="2"/></filterreader></filterchain>
    </concat>
  </target>
  <target name="class-bad-number">
    <concat>
      <file file="lines.txt"/>
      <filterchain><filterreader classname="org.apache.tools.ant.filters.HeadFilter"><param name="lines" value="x"/></filterreader></filterchain>
    </concat>
  </target>
  <target name="class-contains">
    <concat destfile="out/class-contains.txt">
      <file file="mixed.txt"/>
      <filterchain><filterreader classname="org.apache.tools.ant.filters.LineContains"><param type="contains" value="three"/><param type="negate" value="true"/></filterreader></filterchain>
    </concat>
  </target>
  <target name="class-contains-any">
    <concat destfile="out/class-contains-any.txt">
      <file file="mixed.txt"/>
      <filterchain><filterreader classname="org.apache.tools.ant.filters.LineContains"><param type="contains" value="one"/><param type="contains" value="last"/><param type="matchAny" value="true"/></filterreader></filterchain>
    </concat>
  </target>
  <target name="class-regexp">
    <concat destfile="out/class-regexp.txt">
      <file file="mixed.txt"/>
      <filterchain><filterreader classname="org.apache.tools.ant.filters.LineContainsRegExp"><param type="regexp" value="ONE|TWO"/><param type="casesensitive" value="false"/></filterreader></filterchain>
    </concat>
  </target>
  <target name="class-affixes">
    <concat destfile="out/class-affixes.txt">
      <file file="mixed.txt"/>
      <filterchain><filterreader classname="org.apache.tools.ant.filters.PrefixLines"><param name="prefix" value="["/></filterreader><filterreader classname="org.apache.tools.ant.filters.SuffixLines"><param name="suffix" value="]"/></filterreader><filterreader classname="org.apache.tools.ant.filters.ConcatFilter"><param name="append" value="lines.txt"/></filterreader></filterchain>
    </concat>
  </target>
  <target name="class-tokens">
    <concat destfile="out/class-tokens.txt">
      <file file="tokens.txt"/>
      <filterchain><filterreader classname="org.apache.tools.ant.filters.ReplaceTokens"><param type="tokenchar" name="begintoken" value="%"/><param type="tokenchar" name="endtoken" value="*"/><param type="token" name="A" value="a"/></filterreader><filterreader classname="org.apache.tools.ant.filters.ReplaceTokens"><param type="propertiesfile" value="tokens.properties"/></filterreader><filterreader classname="org.apache.tools.ant.filters.ExpandProperties"></filterreader></filterchain>
    </concat>
  </target>
  <target name="class-strip">
    <concat destfile="out/class-strip.txt">
      <file file="mixed.txt"/>
      <filterchain><filterreader classname="org.apache.tools.ant.filters.StripLineComments"><param type="comment" value="#"/></filterreader><filterreader classname="org.apache.tools.ant.filters.TabsToSpaces"><param name="tablength" value="2"/></filterreader><filterreader classname="org.apache.tools.ant.filters.StripLineBreaks"><param name="linebreaks" value="e"/></filterreader><filterreader classname="org.apache.tools.ant.filters.EscapeUnicode"></filterreader></filterchain>
    </concat>
  </target>
  <target name="class-java">
    <concat destfile="out/class-java.txt">
      <file file="Code.txt"/>
      <filterchain><filterreader classname="org.apache.tools.ant.filters.StripJavaComments"></filterreader><filterreader classname="org.apache.tools.ant.filters.SortFilter"><param name="reverse" value="true"/></filterreader></filterchain>
    </concat>
  </target>
  <target name="class-fix">
    <concat destfile="out/class-fix.txt">
      <file file="mixed.txt"/>
      <filterchain><filterreader classname="org.apache.tools.ant.filters.FixCrLfFilter"></filterreader><filterreader classname="org.apache.tools.ant.filters.TokenFilter"></filterreader></filterchain>
    </concat>
  </target>
  <target name="class-unnamed">
    <concat destfile="out/class-unnamed.txt">
      <file file="mixed.txt"/>
      <filterchain><filterreader/></filterchain>
    </concat>
  </target>
  <target name="uniq-across-files">
    <concat destfile="out/uniq-across-files.txt" filterbeforeconcat="true"><string value="a"/><string value="a"/><filterchain><uniqfilter/></filterchain></concat>
  </target>
</project>
