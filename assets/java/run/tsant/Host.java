package tsant;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Properties;

/**
 * Does what Ant does inside its own JVM, one job at a time: compiling, and running a main class.
 *
 * <p>A request is a line of standard input: a word, and then fields in Base64, separated by spaces.
 * The answers are described in {@link Channel}. The JVM ends when its standard input does.
 */
public final class Host {
  private Host() {}

  public static void main(String[] args) throws Exception {
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    RemoteInput input = new RemoteInput();
    PrintStream out = Channel.stream('o');
    PrintStream err = Channel.stream('e');
    for (String line; (line = requests.readLine()) != null; ) {
      String[] words = line.split(" ", -1);
      if (words[0].equals("input")) {
        input.supply(Base64.getDecoder().decode(words[1]));
        continue;
      }
      input = new RemoteInput();
      System.setIn(input);
      System.setOut(out);
      System.setErr(err);
      new Job(words[0], decode(words)).start();
    }
    Guard.lift();
    System.exit(0);
  }

  private static List<String> decode(String[] words) {
    List<String> fields = new ArrayList<>();
    for (int i = 1; i < words.length; i++) {
      fields.add(new String(Base64.getDecoder().decode(words[i]), StandardCharsets.UTF_8));
    }
    return fields;
  }

  /** Takes a count, and then that many fields. */
  static List<String> takeList(List<String> fields) {
    int count = Integer.parseInt(fields.remove(0));
    List<String> head = fields.subList(0, count);
    List<String> taken = new ArrayList<>(head);
    head.clear();
    return taken;
  }

  private static final class Job extends Thread {
    private final String kind;
    private final List<String> fields;

    Job(String kind, List<String> fields) {
      super(null, null, "main", 8 << 20);
      this.kind = kind;
      this.fields = fields;
    }

    @Override
    public void run() {
      List<String> definitions = takeList(fields);
      Properties before = System.getProperties();
      String result;
      try {
        if (!definitions.isEmpty()) System.setProperties((Properties) before.clone());
        for (int i = 0; i < definitions.size(); i += 2) System.setProperty(definitions.get(i), definitions.get(i + 1));
        result = kind.equals("compile") ? compile() : MainRunner.run(fields);
      } catch (InvocationTargetException wrapper) {
        result = MainRunner.thrown(wrapper.getCause());
      } catch (Throwable thrown) {
        result = MainRunner.thrown(thrown);
      }
      System.setProperties(before);
      Channel.finish(result);
    }

    private String compile() throws ReflectiveOperationException {
      Object args = fields.toArray(new String[0]);
      return "status " + Class.forName("com.sun.tools.javac.Main").getMethod("compile", String[].class).invoke(null, args);
    }
  }
}
