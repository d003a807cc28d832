import java.io.*;

public class Probe {
  public static void main(String[] args) throws Exception {
    for (String arg : args) {
      String[] word = arg.split("=", 2);
      switch (word[0]) {
        case "out": System.out.println(word[1]); break;
        case "err": System.err.println(word[1]); break;
        case "part": System.out.print(word[1]); System.out.flush(); break;
        case "exit": System.exit(Integer.parseInt(word[1])); break;
        case "throw": throw quiet(new IllegalStateException(word[1]));
        case "checked": throw quiet(new IOException(word[1]));
        case "error": throw quiet(new AssertionError(word[1]));
        case "property": System.out.println(System.getProperty(word[1])); break;
        case "env": System.out.println(System.getenv(word[1])); break;
        case "cwd": System.out.println(new File("").getAbsolutePath()); break;
        case "sleep": Thread.sleep(60000); break;
        case "asserts": System.out.println(Probe.class.desiredAssertionStatus()); break;
        case "read": System.out.println(new BufferedReader(new InputStreamReader(System.in)).readLine()); break;
      }
    }
  }

  static <T extends Throwable> T quiet(T thrown) {
    thrown.setStackTrace(new StackTraceElement[0]);
    return thrown;
  }
}
