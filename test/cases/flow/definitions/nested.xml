<antlib><typedef file="lib2/org/example/antlib.xml"/><macrodef name="elsewhere" uri="urn:own"><sequential><echo>e</echo></sequential></macrodef></antlib>
