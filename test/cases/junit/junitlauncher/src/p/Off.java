package p;

@org.junit.jupiter.api.Disabled("whole")
public class Off {
  @org.junit.jupiter.api.Test void a() {}
}
