package p;

public class Hang {
  @org.junit.jupiter.api.Test void hangs() throws Exception { Thread.sleep(60000); }
}
