package p;

import org.junit.*;

@FixMethodOrder(org.junit.runners.MethodSorters.NAME_ASCENDING)
public class Mixed {
  @Test public void a() { System.out.println("out <&> ]]> \u00e9\u0001"); System.err.println("err"); System.out.print("open"); }
  @Test public void b() { Assert.assertEquals("a<b", "a\n\"c"); }
  @Test public void c() { throw new IllegalStateException("broken", new RuntimeException("cause")); }
  @Test @Ignore("not yet") public void d() {}
  @Test @Ignore public void e() {}
  @Test public void f() { Assume.assumeTrue("assumed", false); }
  @Test public void g() { Assert.fail(); }
  @Test public void h() { throw new UnsupportedOperationException(); }
  @Test public void i() { Assume.assumeTrue(false); }
}
