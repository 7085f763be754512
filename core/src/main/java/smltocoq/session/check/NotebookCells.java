package smltocoq.session.check;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/** Reads the code cells of a Jupyter notebook. Its outputs and metadata are passed over unread. */
final class NotebookCells {
  /** Gson tells its position only in its description of itself. */
  private static final Pattern POSITION = Pattern.compile("line (\\d+) column (\\d+)");

  private final Source file;
  private final JsonReader json;

  private NotebookCells(Source file) {
    this.file = file;
    this.json = new JsonReader(new StringReader(file.text()));
  }

  /** The cells in order, each named by the file and its number among all the cells. */
  static List<Source> of(Source file) {
    NotebookCells reader = new NotebookCells(file);
    try {
      return reader.notebook();
    } catch (EOFException cutShort) {
      throw reader.malformed(file.text().isBlank() ? "it is empty" : "its JSON ends too soon");
    } catch (IOException | NumberFormatException notJson) {
      throw reader.malformed("it is not valid JSON");
    }
  }

  private List<Source> notebook() throws IOException {
    List<Source> cells = null;
    expect(JsonToken.BEGIN_OBJECT, "it is not a JSON object");
    json.beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "cells" -> cells = cells();
        case "worksheets" -> throw malformed("it is in a format older than 4");
        default -> json.skipValue();
      }
    }
    json.endObject();
    expect(JsonToken.END_DOCUMENT, "more follows its end");
    if (cells == null) {
      throw malformed("it has no \"cells\"");
    }
    return cells;
  }

  private List<Source> cells() throws IOException {
    List<Source> cells = new ArrayList<>();
    expect(JsonToken.BEGIN_ARRAY, "its \"cells\" are not a list");
    json.beginArray();
    for (int number = 1; json.hasNext(); number++) {
      String code = code("cell " + number);
      if (code != null && !code.isBlank()) {
        cells.add(new Source(file.name() + ":cell " + number, code));
      }
    }
    json.endArray();
    return cells;
  }

  /** Null for a cell of text. */
  private @Nullable String code(String cell) throws IOException {
    String type = null;
    String source = null;
    expect(JsonToken.BEGIN_OBJECT, cell + " is not a JSON object");
    json.beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "cell_type" -> type = string("the \"cell_type\" of " + cell);
        case "source" -> source = lines("the \"source\" of " + cell);
        default -> json.skipValue();
      }
    }
    if (type == null || !List.of("code", "markdown", "raw").contains(type)) {
      throw malformed("the \"cell_type\" of " + cell + " is not code, markdown or raw");
    } else if (source == null) {
      throw malformed(cell + " has no \"source\"");
    }
    json.endObject();
    return type.equals("code") ? source : null;
  }

  private String lines(String what) throws IOException {
    if (json.peek() != JsonToken.BEGIN_ARRAY) {
      return string(what);
    }
    StringBuilder text = new StringBuilder();
    json.beginArray();
    while (json.hasNext()) {
      text.append(string(what));
    }
    json.endArray();
    return text.toString();
  }

  private String string(String what) throws IOException {
    expect(JsonToken.STRING, what + " is not text");
    return json.nextString();
  }

  private void expect(JsonToken token, String otherwise) throws IOException {
    if (json.peek() != token) {
      throw malformed(otherwise);
    }
  }

  private SourceError malformed(String why) {
    String text = file.text();
    int at = 0;
    Matcher position = POSITION.matcher(json.toString());
    if (position.find()) {
      for (int line = Integer.parseInt(position.group(1)); line > 1; line--) {
        at = text.indexOf('\n', at) + 1;
      }
      at = Math.min(text.length(), at + Math.max(0, Integer.parseInt(position.group(2)) - 2));
    }
    return new SourceError(
        Cause.FILE,
        new Span(file, at, at),
        "this is not a notebook that can be read: " + why,
        "open it in Jupyter, and save it again");
  }
}
