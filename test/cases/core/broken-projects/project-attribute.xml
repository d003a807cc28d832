<project foo="x"/>
