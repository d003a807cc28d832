public class Old { void f(java.util.List l) { l.add(new java.util.Date(1, 2, 3)); } }
