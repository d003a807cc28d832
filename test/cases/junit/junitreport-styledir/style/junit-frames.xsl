<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:redirect="http://xml.apache.org/xalan/redirect" extension-element-prefixes="redirect">
  <xsl:output method="text"/>
  <xsl:param name="output.dir"/>
  <xsl:template match="/">
    <redirect:write file="{$output.dir}/index.html"><xsl:value-of select="//testsuite/@name"/></redirect:write>
  </xsl:template>
</xsl:stylesheet>
