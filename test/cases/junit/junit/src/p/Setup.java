package p;

public class Setup {
  @org.junit.BeforeClass public static void before() { throw new Error("no setup"); }
  @org.junit.Test public void a() {}
}
