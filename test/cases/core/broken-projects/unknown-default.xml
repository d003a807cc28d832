<project default="q"/>
