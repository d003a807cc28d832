package p; public class E { C c; Object o = new q.L(); }
