package p;

public class Pass {
  @org.junit.jupiter.api.Test void passes() {
    System.out.println("out " + System.getProperty("a") + " " + System.getenv("B"));
  }
}
