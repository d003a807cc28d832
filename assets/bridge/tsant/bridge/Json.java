package tsant.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The part of JSON that the two sides exchange: objects, arrays, strings and null, with no white space. */
final class Json {
    private final String text;
    private int at;

    private Json(String text) {
        this.text = text;
    }

    static Message parse(String text) {
        return (Message) new Json(text).value();
    }

    private Object value() {
        char first = text.charAt(at++);
        if (first == '"') return string();
        if (first == '[') {
            List<Object> items = new ArrayList<>();
            while (continues(']')) items.add(value());
            return items;
        }
        if (first == '{') {
            Message fields = new Message();
            while (continues('}')) {
                String key = (String) value();
                at++;
                fields.put(key, value());
            }
            return fields;
        }
        at += "ull".length();
        return null;
    }

    private boolean continues(char closer) {
        char next = text.charAt(at);
        if (next == ',' || next == closer) at++;
        return next != closer;
    }

    private String string() {
        StringBuilder result = new StringBuilder();
        for (char next = text.charAt(at++); next != '"'; next = text.charAt(at++)) {
            result.append(next == '\\' ? escaped() : next);
        }
        return result.toString();
    }

    private char escaped() {
        char code = text.charAt(at++);
        if (code == 'u') return (char) Integer.parseInt(text.substring(at, at += 4), 16);
        int index = "bfnrt".indexOf(code);
        return index < 0 ? code : "\b\f\n\r\t".charAt(index);
    }

    /** Writes ASCII only. A field that is null is left out, and any other value becomes a string. */
    static void write(Object value, StringBuilder out) {
        String comma = "";
        if (value instanceof Map) {
            out.append('{');
            for (Map.Entry<?, ?> field : ((Map<?, ?>) value).entrySet()) {
                if (field.getValue() == null) continue;
                write(field.getKey(), out.append(comma));
                write(field.getValue(), out.append(':'));
                comma = ",";
            }
            out.append('}');
        } else if (value instanceof List) {
            out.append('[');
            for (Object item : (List<?>) value) {
                write(item, out.append(comma));
                comma = ",";
            }
            out.append(']');
        } else {
            out.append('"');
            for (char next : String.valueOf(value).toCharArray()) {
                if (next >= ' ' && next <= '~' && next != '"' && next != '\\') out.append(next);
                else out.append("\\u").append(Integer.toHexString(0x10000 | next), 1, 5);
            }
            out.append('"');
        }
    }
}
