package p;

public class Setup {
  @org.junit.jupiter.api.BeforeAll static void before() { throw new Error("no setup"); }
  @org.junit.jupiter.api.Test void a() {}
}
