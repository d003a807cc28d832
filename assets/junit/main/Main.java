package tsant.junit;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/**
 * Runs the test classes that standard input lists, and reports what happens as events.
 *
 * <p>Each input line is a query string: first the settings, then one for each class. The runners for JUnit's versions
 * are compiled apart, against the build's own JUnit, so they share only the JDK's types with this class. A runner
 * answers whether the next class should run.
 */
public final class Main {
  public static void main(String[] args) throws IOException {
    List<Map<String, String>> plan = readPlan();
    Map<String, String> settings = plan.remove(0);
    Events events = new Events(settings.get("marker"));
    events.accept(new Object[] {"event", "jvm", "charset", Charset.defaultCharset().name()});
    System.setOut(events.stream("out"));
    System.setErr(events.stream("err"));
    int status = 0;
    try {
      runAll(settings, plan, events);
      events.accept(new Object[] {"event", "done"});
    } catch (Throwable thrown) {
      events.accept(new Object[] {"event", "fatal", "thrown", thrown});
      status = 1;
    }
    events.flush();
    // Tests may leave threads behind.
    System.exit(status);
  }

  @SuppressWarnings("unchecked")
  private static void runAll(Map<String, String> settings, List<Map<String, String>> tests, Events events)
      throws Exception {
    String classpath = settings.get("classpath");
    String permissions = settings.get("permissions");
    ClassLoader loader = classpath == null ? Main.class.getClassLoader() : null;
    for (int index = 0; index < tests.size(); index++) {
      if (loader == null || settings.containsKey("reloading")) loader = loaderOf(classpath);
      Thread.currentThread().setContextClassLoader(loader);
      Object runner = loader.loadClass(settings.get("runner")).getConstructor().newInstance();
      events.accept(new Object[] {"event", "next", "index", index});
      if (permissions != null) guard("impose", List.class).invoke(null, Arrays.asList(permissions.split("\n", -1)));
      boolean goesOn = ((BiPredicate<Map<String, String>, Consumer<Object[]>>) runner).test(tests.get(index), events);
      if (permissions != null) guard("lift").invoke(null);
      // Ant's own JVM holds an unfinished line back, so that it misses the report.
      if (!settings.containsKey("holdsLines")) events.flush();
      events.accept(new Object[] {"event", "finished", "properties", System.getProperties().clone()});
      if (!goesOn) return;
    }
  }

  /** A method of the security manager in assets/java/run, which is on the classpath only when it is needed. */
  private static Method guard(String name, Class<?>... parameters) throws ReflectiveOperationException {
    Method method = Class.forName("tsant.Guard").getDeclaredMethod(name, parameters);
    method.setAccessible(true);
    return method;
  }

  private static ClassLoader loaderOf(String classpath) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : classpath.split(File.pathSeparator)) urls.add(new File(entry).toURI().toURL());
    return new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getSystemClassLoader());
  }

  private static List<Map<String, String>> readPlan() throws IOException {
    List<Map<String, String>> plan = new ArrayList<>();
    BufferedReader reader = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
    for (String line; (line = reader.readLine()) != null; ) {
      Map<String, String> fields = new HashMap<>();
      for (String field : line.split("&")) {
        String[] pair = field.split("=", 2);
        fields.put(pair[0], URLDecoder.decode(pair[1], "UTF-8"));
      }
      plan.add(fields);
    }
    return plan;
  }
}
