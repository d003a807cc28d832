package p; public class B { Object o = new C[0][0]; class In {} } class Hid { C c = new C(); }
