package p;

@org.junit.runner.RunWith(org.junit.runners.Suite.class)
@org.junit.runners.Suite.SuiteClasses({Pass.class, Old.class, Ignored.class})
public class NewSuite {}
