package smltocoq.session.save;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a Jupyter notebook, in format 4.5, whose cells have yet to be run. */
public final class NotebookFile {
  private static final Pattern LINE_END = Pattern.compile("(?<=\\n)");

  private NotebookFile() {}

  public static String of(List<String> sources) {
    JsonArray cells = new JsonArray();
    for (String source : sources) {
      cells.add(cell("cell-" + (cells.size() + 1), source));
    }
    JsonObject kernel = new JsonObject();
    kernel.addProperty("display_name", "SML to Coq");
    kernel.addProperty("language", "sml");
    kernel.addProperty("name", "smltocoq");
    JsonObject metadata = new JsonObject();
    metadata.add("kernelspec", kernel);
    JsonObject notebook = new JsonObject();
    notebook.add("cells", cells);
    notebook.add("metadata", metadata);
    notebook.addProperty("nbformat", 4);
    notebook.addProperty("nbformat_minor", 5);
    GsonBuilder gson = new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping();
    return gson.create().toJson(notebook) + "\n";
  }

  private static JsonObject cell(String id, String source) {
    JsonArray lines = new JsonArray();
    LINE_END.splitAsStream(source).forEach(lines::add);
    JsonObject cell = new JsonObject();
    cell.addProperty("cell_type", "code");
    cell.add("execution_count", JsonNull.INSTANCE);
    cell.addProperty("id", id);
    cell.add("metadata", new JsonObject());
    cell.add("outputs", new JsonArray());
    cell.add("source", lines);
    return cell;
  }
}
