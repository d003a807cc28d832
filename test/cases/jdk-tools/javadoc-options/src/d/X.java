package d; /** X. */ public class X {}
