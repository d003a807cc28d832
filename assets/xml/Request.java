package tsant.xml;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What tsant asks for on standard input, and the way back. A line is a kind and its fields, each URL-encoded. */
final class Request {
    private static final PrintStream OUT = System.out;
    private final Map<String, List<String[]>> records = new HashMap<>();

    Request() throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
        for (String line; (line = input.readLine()) != null; ) {
            String[] words = line.split(" ", -1);
            for (int i = 0; i < words.length; i++) words[i] = URLDecoder.decode(words[i], "UTF-8");
            all(words[0]).add(Arrays.copyOfRange(words, 1, words.length));
        }
    }

    List<String[]> all(String kind) {
        return records.computeIfAbsent(kind, key -> new ArrayList<>());
    }

    /** The first field of the first such record, or null. */
    String text(String kind) {
        return all(kind).isEmpty() ? null : all(kind).get(0)[0];
    }

    boolean flag(String kind) {
        return "true".equals(text(kind));
    }

    /** The mark tells a reply from what a stylesheet's extension prints. */
    static void reply(String kind, Object text) {
        try {
            OUT.println("\u0001" + kind + " " + URLEncoder.encode(String.valueOf(text), "UTF-8").replace("+", "%20"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A failure whose message stands as it is, without the name of a class. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        Failure(String message) {
            super(message);
        }

        @Override
        public String toString() {
            return getMessage();
        }
    }
}
