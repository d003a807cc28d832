<project name="main"><macrodef name="m"><sequential><import file="lib/leaf.xml"/></sequential></macrodef><m/></project>
