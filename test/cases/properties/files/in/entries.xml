<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE properties SYSTEM "http://java.sun.com/dtd/properties.dtd">
<properties>
  <comment>Two entries</comment>
  <entry key="a"> é </entry>
  <entry key="b">${xml.a}</entry>
</properties>
