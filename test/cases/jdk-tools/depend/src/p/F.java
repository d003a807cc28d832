package p; public class F { Object o = new A(); }
