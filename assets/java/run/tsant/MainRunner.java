package tsant;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;

/** Calls a class's main method, as the java task does when it does not fork. */
final class MainRunner extends Thread {
  private final String className;
  private final Object args;
  private volatile String result = "timeout";

  private MainRunner(String className, List<String> args) {
    super(null, null, "main", 8 << 20);
    this.className = className;
    this.args = args.toArray(new String[0]);
  }

  /** The fields: the classpath and the permissions as lists, the timeout or 0, the class, and its arguments. */
  static String run(List<String> fields) throws Exception {
    ClassLoader loader = loaderFor(Host.takeList(fields));
    List<String> permissions = Host.takeList(fields);
    long timeout = Long.parseLong(fields.remove(0));
    MainRunner runner = new MainRunner(fields.remove(0), fields);
    runner.setContextClassLoader(loader);
    Guard.impose(permissions);
    try {
      runner.start();
      runner.join(timeout);
      return runner.result;
    } finally {
      Guard.lift();
      runner.interrupt();
    }
  }

  private static ClassLoader loaderFor(List<String> classpath) throws Exception {
    URL[] urls = new URL[classpath.size()];
    for (int i = 0; i < urls.length; i++) urls[i] = new File(classpath.get(i)).toURI().toURL();
    // Otherwise a jar that the build has since replaced would be read from the JVM's cache.
    new File("").toURI().toURL().openConnection().setDefaultUseCaches(false);
    return new URLClassLoader(urls, ClassLoader.getSystemClassLoader().getParent());
  }

  @Override
  public void run() {
    try {
      Method main = Class.forName(className, true, getContextClassLoader()).getMethod("main", String[].class);
      if (Modifier.isStatic(main.getModifiers())) main.invoke(null, args);
      result = Modifier.isStatic(main.getModifiers()) ? "status 0" : "not-static";
    } catch (ClassNotFoundException absent) {
      result = "not-found";
    } catch (InvocationTargetException wrapper) {
      result = thrown(wrapper.getCause());
    } catch (Throwable thrown) {
      result = thrown(thrown);
    }
  }

  static String thrown(Throwable thrown) {
    if (thrown instanceof Guard.Exit) return "exit " + ((Guard.Exit) thrown).status;
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return "thrown " + trace;
  }
}
