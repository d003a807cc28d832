package p;

import org.junit.jupiter.api.*;

@TestMethodOrder(MethodOrderer.MethodName.class)
@DisplayName("All <sorts>")
public class Mixed {
  @Test @Tag("fast") @DisplayName("first & best") void a() { System.out.println("out <&> ]]> \u00e9"); System.err.println("err"); }
  @Test @Tag("slow") void b() { Assertions.assertEquals("a<b", "a\n\"c"); }
  @Test void c() { throw new IllegalStateException(); }
  @Test @Disabled("not yet") void d() {}
  @Test void e() { Assumptions.assumeTrue(false, "assumed"); }
  @RepeatedTest(2) void f() {}
  @Nested class Inner { @Test void g() {} }
}
