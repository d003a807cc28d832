<project name="package-order">
  <target name="several"><mkdir dir="out/several"/><javac srcdir="src" destdir="out/several" includeantruntime="false"/></target>
</project>
