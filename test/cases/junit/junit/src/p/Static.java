package p;

public class Static {
  static { if (true) throw new RuntimeException("static"); }
  @org.junit.Test public void a() {}
}
