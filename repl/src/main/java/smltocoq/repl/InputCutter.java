package smltocoq.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smltocoq.session.Completeness;
import smltocoq.session.Input;
import smltocoq.session.Language;
import smltocoq.session.Session;
import smltocoq.source.Source;

/** Makes inputs of what a prompt reads: finds where each starts, and which language it is in. */
record InputCutter(Session session) {
  private static final Pattern COMMAND = Pattern.compile("((?:%%|[:%])[a-z]+).*");
  private static final Pattern SML_DECLARATION =
      Pattern.compile(
          "\\s*((val|fun|datatype|type|exception|structure|signature|functor)\\s"
              + "|\\(\\*?!!(\\s*LAW\\s|.*==>))");

  static boolean isCommand(String line) {
    return COMMAND.matcher(line.stripLeading()).matches();
  }

  /** No Coq sentence starts as an SML declaration does, so one may be typed in mid-proof. */
  Language languageOf(CharSequence text) {
    return SML_DECLARATION.matcher(text).lookingAt() ? Language.SML : session.mode();
  }

  Input input(String text, int firstLine) {
    return Input.of(languageOf(text), new Source(UserFiles.STANDARD_INPUT_NAME, text, firstLine));
  }

  Completeness completeness(CharSequence text) {
    return session.completeness(languageOf(text), text.toString().stripTrailing());
  }

  /** Whether the line is a command, and no part of the text before it, such as of a comment. */
  boolean startsAfresh(CharSequence before, String line) {
    return !before.isEmpty()
        && COMMAND.matcher(line).matches()
        && completeness(before) != Completeness.INCOMPLETE;
  }

  /**
   * What was typed or pasted, cut before each command; at least one piece. A known command on the
   * last line always counts, so that {@code :quit} gets a user out of an unfinished input.
   */
  List<String> cut(String block) {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    String[] lines = block.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      if (startsAfresh(piece, lines[i])
          || (i > 0 && i == lines.length - 1 && isKnownCommand(lines[i]))) {
        pieces.add(piece.toString());
        piece.setLength(0);
      }
      piece.append(piece.isEmpty() ? "" : "\n").append(lines[i]);
    }
    pieces.add(piece.toString());
    return pieces;
  }

  private boolean isKnownCommand(String line) {
    Matcher command = COMMAND.matcher(line);
    return command.matches()
        && session
            .complete(session.mode(), line, command.end(1))
            .candidates()
            .contains(command.group(1));
  }
}
