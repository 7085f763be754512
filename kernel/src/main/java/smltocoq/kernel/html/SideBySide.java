package smltocoq.kernel.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import smltocoq.session.Code;
import smltocoq.session.Event.Explanation;

/**
 * An explanation: SML beside its Gallina, then the rules. The two ends of link {@code n} share the
 * class {@code pn}, and a rule of CSS lights up both while the pointer is on either.
 */
final class SideBySide {
  private static final String SCOPE = "smltocoq-explain";

  /** A stretch of one side. Outer ones sort before those inside them. */
  private record Piece(int start, int end) implements Comparable<Piece> {
    @Override
    public int compareTo(Piece other) {
      return start != other.start
          ? Integer.compare(start, other.start)
          : Integer.compare(other.end, end);
    }
  }

  private final CodeHtml colouring;
  private final int length;

  /** The pieces that are still to be written, each with the classes of the links that end in it. */
  private final TreeMap<Piece, String> pieces = new TreeMap<>();

  private SideBySide(Code code) {
    colouring = new CodeHtml(code);
    length = code.text().length();
  }

  static Html of(Explanation explanation) {
    SideBySide sml = new SideBySide(explanation.sml());
    SideBySide gallina = new SideBySide(explanation.gallina());
    List<Explanation.Link> links = explanation.links();
    for (int n = 0; n < links.size(); n++) {
      Explanation.Link link = links.get(n);
      sml.mark(new Piece(link.smlStart(), link.smlEnd()), n);
      gallina.mark(new Piece(link.gallinaStart(), link.gallinaEnd()), n);
    }
    Html columns = Html.of(sml.column("SML", Colour.GREY), gallina.column("Gallina", Colour.BLUE));
    return Html.of(
        styleSheet(links.size()), columns.inClass("div", SCOPE), notes(explanation.notes()));
  }

  private void mark(Piece piece, int link) {
    pieces.put(piece, pieces.getOrDefault(piece, "piece") + " p" + link);
  }

  /** Inline blocks stand side by side where they fit, and one above the other where not. */
  private Html column(String title, Colour edge) {
    Html heading = Html.text(title).caption();
    return Html.of(heading, upTo(length).preformatted())
        .panel(edge)
        .in("div", "display:inline-block;vertical-align:top;max-width:100%;margin-right:8px");
  }

  private Html upTo(int end) {
    List<Html> parts = new ArrayList<>();
    while (!pieces.isEmpty() && pieces.firstKey().start < end) {
      Map.Entry<Piece, String> next = pieces.pollFirstEntry();
      parts.add(colouring.upTo(next.getKey().start));
      parts.add(upTo(Math.min(end, next.getKey().end)).inClass("span", next.getValue()));
    }
    parts.add(colouring.upTo(end));
    return Html.of(parts);
  }

  /** The pointer is on every piece around the innermost too, hence the {@code :not}. */
  private static Html styleSheet(int links) {
    if (links == 0) {
      return Html.EMPTY;
    }
    String selector = "." + SCOPE + ":has(.p#:hover):not(:has(.p# .piece:hover)) .p#";
    String selectors =
        IntStream.range(0, links)
            .mapToObj(n -> selector.replace("#", Integer.toString(n)))
            .collect(Collectors.joining(","));
    return new Html(selectors + "{background-color:rgba(255,190,0,0.35);border-radius:2px}")
        .in("style");
  }

  private static Html notes(List<Explanation.Note> notes) {
    List<Html> items = new ArrayList<>();
    for (Explanation.Note note : notes) {
      items.add(Html.of(Html.text(note.rule() + ": ").in("b"), Prose.of(note.reason())).in("li"));
    }
    return items.isEmpty() ? Html.EMPTY : Html.of(items).in("ul", "margin:4px 0;padding-left:20px");
  }
}
