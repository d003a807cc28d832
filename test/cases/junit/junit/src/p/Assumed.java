package p;

public class Assumed {
  @org.junit.BeforeClass public static void before() { org.junit.Assume.assumeTrue("not here", false); }
  @org.junit.Test public void a() {}
}
