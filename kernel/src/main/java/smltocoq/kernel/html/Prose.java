package smltocoq.kernel.html;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A sentence from the session, in which backquotes set off code, as a command to type is. */
final class Prose {
  private static final Pattern COMMAND =
      Pattern.compile("(?<![^\\s(]):(?:prove|auto|explain|show|test) [\\w']+(?:\\.[\\w']+)*");

  private Prose() {}

  static Html of(String sentence) {
    String marked =
        sentence.contains("`") ? sentence : COMMAND.matcher(sentence).replaceAll("`$0`");
    String[] parts = marked.split("`", -1);
    if (parts.length % 2 == 0) {
      return Html.text(sentence);
    }
    List<Html> pieces = new ArrayList<>();
    for (int i = 0; i < parts.length; i++) {
      Html text = Html.text(parts[i]);
      pieces.add(
          i % 2 == 0 ? text : text.in("code", "padding:0;background:transparent;color:inherit"));
    }
    return Html.of(pieces);
  }
}
