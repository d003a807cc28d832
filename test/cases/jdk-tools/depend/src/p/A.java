package p; public class A { B b = new B(); class In {} }
