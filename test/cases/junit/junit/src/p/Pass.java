package p;

public class Pass {
  @org.junit.Test public void passes() {}
}
