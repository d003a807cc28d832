<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/"><o><i><xsl:value-of select="a"/></i></o></xsl:template>
</xsl:stylesheet>
