<project basedir="nope"/>
