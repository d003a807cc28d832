package a.c; /** X. */ public class X {}
