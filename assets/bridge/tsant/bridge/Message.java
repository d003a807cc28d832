package tsant.bridge;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import org.apache.tools.ant.Location;

/** A JSON object. tasks/bridge/protocol.ts names the fields. */
@SuppressWarnings("serial")
final class Message extends LinkedHashMap<String, Object> {
    static Message of(String key, Object value) {
        return new Message().with(key, value);
    }

    Message with(String key, Object value) {
        put(key, value);
        return this;
    }

    Message at(Location place) {
        boolean isKnown = place != null && place.getFileName() != null;
        return isKnown ? with("file", place.getFileName()).with("line", place.getLineNumber()) : this;
    }

    String text(String key) {
        return (String) get(key);
    }

    Message part(String key) {
        return (Message) get(key);
    }

    @SuppressWarnings("unchecked")
    <T> List<T> list(String key) {
        return (List<T>) getOrDefault(key, Collections.emptyList());
    }

    List<Message> parts(String key) {
        return list(key);
    }

    Location location() {
        return get("file") == null ? Location.UNKNOWN_LOCATION : new Location(text("file"), Integer.parseInt(text("line")), 0);
    }
}
