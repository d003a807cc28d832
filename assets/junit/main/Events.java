package tsant.junit;

import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Writes each event to standard output: the marker, then a line of JSON. An event is names and values in turn. */
final class Events implements Consumer<Object[]> {
  private final PrintStream channel = new PrintStream(new FileOutputStream(FileDescriptor.out));
  private final List<PrintStream> streams = new ArrayList<>();
  private final String marker;

  Events(String marker) {
    this.marker = marker;
  }

  @Override
  public void accept(Object[] fields) {
    StringBuilder line = new StringBuilder(marker).append("{\"at\":").append(System.currentTimeMillis());
    for (int at = 0; at < fields.length; at += 2) {
      if (fields[at + 1] != null) line.append(',').append(json(fields[at])).append(':').append(json(fields[at + 1]));
    }
    byte[] bytes = line.append("}\n").toString().getBytes(StandardCharsets.US_ASCII);
    channel.write(bytes, 0, bytes.length);
  }

  /** A stream that sends its bytes as events, a line at a time. */
  PrintStream stream(String name) {
    PrintStream stream = new PrintStream(new OutputStream() {
      private final ByteArrayOutputStream line = new ByteArrayOutputStream();

      @Override
      public void write(int next) {
        line.write(next);
        if (next == '\n') flush();
      }

      @Override
      public void flush() {
        if (line.size() == 0) return;
        accept(new Object[] {"event", name, "bytes", new String(line.toByteArray(), StandardCharsets.ISO_8859_1)});
        line.reset();
      }
    });
    streams.add(stream);
    return stream;
  }

  void flush() {
    for (PrintStream stream : streams) stream.flush();
  }

  private static String json(Object value) {
    if (value == null || value instanceof Number || value instanceof Boolean) return String.valueOf(value);
    if (value instanceof Throwable) return describe((Throwable) value);
    List<String> parts = new ArrayList<>();
    if (value instanceof Map) {
      ((Map<?, ?>) value).forEach((key, item) -> parts.add(quote(key.toString()) + ":" + quote(item.toString())));
      return "{" + String.join(",", parts) + "}";
    }
    if (!(value instanceof List)) return quote(value.toString());
    for (Object item : (List<?>) value) parts.add(json(item));
    return "[" + String.join(",", parts) + "]";
  }

  private static String describe(Throwable thrown) {
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return "{\"type\":" + quote(thrown.getClass().getName()) + ",\"message\":" + json(thrown.getMessage())
        + ",\"trace\":" + quote(trace.toString()) + "}";
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char next : text.toCharArray()) {
      if (next >= ' ' && next <= '~' && next != '"' && next != '\\') quoted.append(next);
      else quoted.append("\\u").append(Integer.toHexString(0x10000 | next).substring(1));
    }
    return quoted.append('"').toString();
  }
}
