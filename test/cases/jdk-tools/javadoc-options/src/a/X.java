package a; /** X. */ public class X {}
