package p; public class D { C c; class In { Object o = new C(); } class O{} }
