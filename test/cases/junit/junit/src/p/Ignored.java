package p;

@org.junit.Ignore("whole")
public class Ignored {
  @org.junit.Test public void a() {}
}
