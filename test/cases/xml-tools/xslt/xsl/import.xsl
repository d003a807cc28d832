<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="copy.xsl"/>
  <xsl:template match="/"><p><xsl:apply-imports/><xsl:value-of select="document('other')"/></p></xsl:template>
</xsl:stylesheet>
