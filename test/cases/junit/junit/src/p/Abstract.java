package p;

public abstract class Abstract extends junit.framework.TestCase {
  public void testA() {}
}
