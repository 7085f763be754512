package smltocoq.kernel.html;

import java.util.ArrayList;
import java.util.List;

/** A sentence from the session, in which backquotes set off code. */
final class Prose {
  private Prose() {}

  static Html of(String sentence) {
    String[] parts = sentence.split("`", -1);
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
