package p;

public class OldSuite {
  public static junit.framework.Test suite() {
    junit.framework.TestSuite suite = new junit.framework.TestSuite();
    suite.addTestSuite(Old.class);
    suite.addTest(new junit.framework.JUnit4TestAdapter(Fail.class));
    return suite;
  }
}
