<antlib><macrodef name="second"><sequential><echo>second</echo></sequential></macrodef></antlib>
