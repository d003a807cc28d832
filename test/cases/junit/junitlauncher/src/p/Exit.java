package p;

public class Exit {
  @org.junit.jupiter.api.Test void exits() { System.exit(1); }
}
