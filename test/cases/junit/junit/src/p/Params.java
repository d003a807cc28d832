package p;

import org.junit.runners.Parameterized;

@org.junit.runner.RunWith(Parameterized.class)
public class Params {
  @Parameterized.Parameters(name = "{0}") public static Object[] data() { return new Object[] {"a(1)", "<b>"}; }
  @Parameterized.Parameter public String value;
  @org.junit.Test public void t() { org.junit.Assert.assertTrue(value.startsWith("a")); }
}
