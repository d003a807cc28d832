package p;

public class Show {
  static int runs;
  @org.junit.Test public void shows() {
    System.out.println(System.getProperty("a") + " " + System.getProperty("set.b") + " " + System.getenv("C") + " " + ++runs);
    System.out.println(new java.io.File("").getAbsolutePath() + " " + Show.class.desiredAssertionStatus());
    System.err.println("to err");
  }
}
