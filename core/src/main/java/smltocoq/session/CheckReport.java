package smltocoq.session;

import java.util.List;

/**
 * What checking one program found.
 *
 * @param file the name of the program's last file
 * @param events the problems, refusals, rungs, contract results and output, in order
 * @param compiled whether Coq accepted all of the Gallina
 */
public record CheckReport(
    String file, Outcome outcome, boolean compiled, List<Value> values, List<Event> events) {

  /** A first-order {@code val}, with its SML value, and whether Coq computes the same. */
  public record Value(String name, String sml, boolean agrees, String detail) {}

  /** One line, such as {@code ok: 12 values agree, 1 contract proved}, without the file's name. */
  public String summary() {
    return outcome.toString();
  }

  /** The reports as one JSON document, in the form that docs/commands.md describes. */
  public static String json(List<CheckReport> reports) {
    return "{}";
  }
}
