package smltocoq.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import smltocoq.session.Completeness;
import smltocoq.session.Session;

/** Finds the commands in a text of many lines, since each starts an input of its own. */
record InputCutter(Session session) {
  private static final Pattern COMMAND = Pattern.compile("(%%|[:%])[a-z].*");

  static boolean isCommand(String line) {
    return COMMAND.matcher(line.stripLeading()).matches();
  }

  /** Whether the line is a command, and no part of the text before it, such as of a comment. */
  boolean startsAfresh(CharSequence before, String line) {
    return !before.isEmpty()
        && COMMAND.matcher(line).matches()
        && completeness(before) != Completeness.INCOMPLETE;
  }

  Completeness completeness(CharSequence text) {
    return session.completeness(session.mode(), text.toString().stripTrailing());
  }

  /** A pasted block, cut before each command; at least one piece. */
  List<String> cut(String block) {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    for (String line : block.split("\n", -1)) {
      if (startsAfresh(piece, line)) {
        pieces.add(piece.toString());
        piece.setLength(0);
      }
      piece.append(piece.isEmpty() ? "" : "\n").append(line);
    }
    pieces.add(piece.toString());
    return pieces;
  }
}
