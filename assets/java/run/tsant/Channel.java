package tsant;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;

/**
 * Sends messages to tsant over standard output, so that a job's two streams keep their order. A message is a mark, a
 * letter, data in Base64 and a line feed. The mark sets it apart from what the JVM or native code prints.
 */
final class Channel {
  private static final PrintStream OUT = System.out;

  private Channel() {}

  /** The letters: o for output, e for error output, i to ask for input, r for a job's result. */
  static void send(char letter, byte[] data) {
    StringBuilder message = new StringBuilder("\0tsant:").append(letter);
    message.append(Base64.getEncoder().encodeToString(data)).append('\n');
    byte[] bytes = message.toString().getBytes(StandardCharsets.US_ASCII);
    OUT.write(bytes, 0, bytes.length);
    OUT.flush();
  }

  static void finish(String result) {
    System.out.flush();
    System.err.flush();
    send('r', result.getBytes(StandardCharsets.UTF_8));
  }

  static PrintStream stream(char letter) {
    return new PrintStream(new OutputStream() {
      @Override
      public void write(int value) {
        send(letter, new byte[] {(byte) value});
      }

      @Override
      public void write(byte[] bytes, int start, int length) {
        send(letter, Arrays.copyOfRange(bytes, start, start + length));
      }
    }) {
      @Override
      public void close() {
        // The next job needs it.
        flush();
      }
    };
  }
}
