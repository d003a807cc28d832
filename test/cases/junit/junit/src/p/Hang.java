package p;

public class Hang {
  @org.junit.Test public void hangs() throws Exception { Thread.sleep(60000); }
}
