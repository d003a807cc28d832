package tsant.junit;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import junit.framework.AssertionFailedError;
import org.junit.Ignore;
import org.junit.runner.Description;
import org.junit.runner.Request;
import org.junit.runner.Runner;
import org.junit.runner.manipulation.Filter;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;
import org.junit.runner.notification.RunNotifier;

/** Runs a JUnit 4 class, or some of its methods. Ant sees it through JUnit 3's types, and the events name those. */
public final class JUnit4 extends RunListener implements BiConsumer<String, Consumer<Object[]>> {
  private final Class<?> type;
  private Consumer<Object[]> events;

  public JUnit4(Class<?> type) {
    this.type = type;
  }

  @Override
  public void accept(String methods, Consumer<Object[]> events) {
    this.events = events;
    Request request = Request.aClass(type);
    Runner runner = (methods == null ? request : request.filterWith(only(methods))).getRunner();
    events.accept(new Object[] {"event", "count", "count", runner.testCount()});
    RunNotifier notifier = new RunNotifier();
    notifier.addListener(this);
    runner.run(notifier);
  }

  private Filter only(String methods) {
    String suffix = "(" + type.getName() + ")";
    return new Filter() {
      @Override
      public boolean shouldRun(Description test) {
        for (String name : methods.split(",")) if (test.getDisplayName().equals(name + suffix)) return true;
        return test.getChildren().stream().anyMatch(this::shouldRun);
      }

      @Override
      public String describe() {
        return (methods.isEmpty() ? "No methods" : methods.contains(",") ? "Methods " : "Method ") + methods + suffix;
      }
    };
  }

  private void report(String event, Description test, Throwable thrown, String reason) {
    String seenAs = test.isTest() ? "junit.framework.JUnit4TestCaseFacade" : "junit.framework.TestSuite";
    events.accept(new Object[] {
      "event", event, "label", test.getDisplayName(), "type", seenAs, "thrown", thrown, "reason", reason,
    });
  }

  @Override
  public void testStarted(Description test) {
    report("start", test, null, null);
  }

  @Override
  public void testFinished(Description test) {
    report("end", test, null, null);
  }

  @Override
  public void testFailure(Failure failure) {
    Throwable thrown = failure.getException();
    boolean isFailure = thrown instanceof AssertionError;
    report(isFailure ? "failure" : "error", failure.getDescription(), isFailure ? asOld(thrown) : thrown, null);
  }

  private static Throwable asOld(Throwable thrown) {
    if (thrown instanceof AssertionFailedError) return thrown;
    String message = thrown.getMessage();
    Throwable old = message == null ? new AssertionFailedError() : new AssertionFailedError(message);
    old.initCause(thrown.getCause());
    old.setStackTrace(thrown.getStackTrace());
    return old;
  }

  // Not marked as an override, which it is only from JUnit 4.5 on.
  public void testAssumptionFailure(Failure failure) {
    report("assumed", failure.getDescription(), null, failure.getMessage());
  }

  @Override
  public void testIgnored(Description test) {
    // Ant finds the reason only on a method.
    Ignore ignore = test.getDisplayName().endsWith(")") ? test.getAnnotation(Ignore.class) : null;
    report("ignored", test, null, ignore == null || ignore.value().isEmpty() ? null : ignore.value());
  }
}
