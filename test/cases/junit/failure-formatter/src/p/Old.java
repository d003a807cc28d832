package p;

public class Old extends junit.framework.TestCase {
  public void testA() {}
  public void testB() { assertEquals("x", "y"); }
  public void testC() { throw new AssertionError("plain"); }
  public void testD() { throw new Error("error"); }
}
