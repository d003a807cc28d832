package p;

public class Exit {
  @org.junit.Test public void exits() { System.out.println("leaving"); System.exit(0); }
  public void tearDown() { System.out.println("torn down"); }
}
