<project name="services" default="jar">
  <description>Declares providers for Java's ServiceLoader.</description>

  <target name="jar">
    <jar destfile="dist/exporters.jar" basedir="content">
      <service type="shop.Printer" provider="shop.ReceiptPrinter"/>
      <service type="shop.Exporter">
        <provider classname="shop.CsvExporter"/>
        <provider classname="shop.PdfExporter"/>
      </service>
    </jar>
  </target>
</project>
