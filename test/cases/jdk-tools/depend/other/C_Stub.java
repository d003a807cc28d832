package p; public class C_Stub { Object o = new C(); }
