package p;

public class Throw {
  @org.junit.Test public void errs() { throw new Error("thrown"); }
}
