package p;

public class Base {
  public static final long LIMIT = 5000000000L;

  public void inherited() {}
}
