package edison.app.session.report;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** A JSON object that is written member by member, in ASCII. */
public final class Json {
  private final StringJoiner members = new StringJoiner(", ", "{", "}");

  public Json with(String name, String value) {
    return member(name, quoted(value));
  }

  public Json with(String name, long value) {
    return member(name, Long.toString(value));
  }

  public Json with(String name, boolean value) {
    return member(name, Boolean.toString(value));
  }

  public Json with(String name, Json value) {
    return member(name, value.toString());
  }

  public Json with(String name, List<Json> values) {
    StringJoiner array = new StringJoiner(", ", "[", "]");
    values.forEach(value -> array.add(value.toString()));
    return member(name, array.toString());
  }

  public Json withTexts(String name, List<String> texts) {
    StringJoiner array = new StringJoiner(", ", "[", "]");
    texts.forEach(text -> array.add(quoted(text)));
    return member(name, array.toString());
  }

  private Json member(String name, String json) {
    members.add(quoted(name) + ": " + json);
    return this;
  }

  private static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int index = 0; index < text.length(); index++) {
      char character = text.charAt(index);
      if (character == '"' || character == '\\') {
        json.append('\\').append(character);
      } else if (character < ' ' || character > '~') {
        json.append(String.format(Locale.ROOT, "\\u%04x", (int) character));
      } else {
        json.append(character);
      }
    }
    return json.append('"').toString();
  }

  @Override
  public String toString() {
    return members.toString();
  }
}
