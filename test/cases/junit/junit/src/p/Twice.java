package p;

public class Twice {
  @org.junit.After public void after() { throw new Error("after"); }
  @org.junit.Test public void a() { org.junit.Assert.fail("first"); }
}
