package p;

public class Fail {
  @org.junit.Test public void fails() { org.junit.Assert.assertEquals(1, 2); }
}
