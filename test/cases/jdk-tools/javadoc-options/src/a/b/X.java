package a.b; /** X. */ public class X {}
