package smltocoq.gallina;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/**
 * Text with optional line breaks, after Wadler's "A prettier printer". Each document knows its
 * widths, so that deciding a break never walks it.
 */
final class Doc {
  enum Kind {
    TEXT,
    LINE,
    CONCAT,
    NEST,
    GROUP,
    HANG,
    ORIGIN,
    BOUNDARY
  }

  /** The width of what can never stand on one line. */
  private static final int ENDLESS = 1 << 28;

  static final Doc EMPTY = text("");
  static final Doc SPACE = text(" ");

  /** A space, or a new line if its group does not fit. */
  static final Doc LINE = new Doc(Kind.LINE, " ", Segment.Style.PLAIN, 1);

  static final Doc NEWLINE = new Doc(Kind.LINE, "", Segment.Style.PLAIN, ENDLESS);

  /** Takes no room, and tells the renderer's sink where a {@link Printed} piece starts or ends. */
  static final Doc BOUNDARY = new Doc(Kind.BOUNDARY, "", Segment.Style.PLAIN, 0);

  final Kind kind;
  final String text;
  final Segment.Style style;
  final List<Doc> parts;

  /** For a {@code NEST}, the indentation; for a {@code HANG}, the width of its opening. */
  final int amount;

  final @Nullable Span origin;

  /** The width on one line. */
  final int width;

  /** The width up to the first place where a line may break. */
  final int lead;

  final boolean breakable;

  private Doc(Kind kind, String text, Segment.Style style, int width) {
    this.kind = kind;
    this.text = text;
    this.style = style;
    this.parts = List.of();
    this.amount = 0;
    this.origin = null;
    this.width = width;
    this.breakable = kind == Kind.LINE;
    this.lead = breakable ? 0 : width;
  }

  private Doc(Kind kind, List<Doc> parts, int amount, @Nullable Span origin) {
    this.kind = kind;
    this.text = "";
    this.style = Segment.Style.PLAIN;
    this.parts = parts;
    this.amount = amount;
    this.origin = origin;
    int whole = 0;
    int first = 0;
    boolean found = false;
    for (Doc part : parts) {
      whole = Math.min(ENDLESS, whole + part.width);
      if (!found) {
        first = Math.min(ENDLESS, first + part.lead);
        found = part.breakable;
      }
    }
    this.width = whole;
    this.lead = first;
    this.breakable = found;
  }

  static Doc text(String text) {
    return styled(text, Segment.Style.PLAIN);
  }

  static Doc keyword(String text) {
    return styled(text, Segment.Style.KEYWORD);
  }

  static Doc defined(String name) {
    return styled(name, Segment.Style.DEFINED);
  }

  static Doc styled(String text, Segment.Style style) {
    return new Doc(Kind.TEXT, text, style, text.length());
  }

  static Doc concat(Doc... parts) {
    return concat(List.of(parts));
  }

  static Doc concat(List<Doc> parts) {
    return new Doc(Kind.CONCAT, parts, 0, null);
  }

  static Doc nest(int indent, Doc... parts) {
    return new Doc(Kind.NEST, List.of(parts), indent, null);
  }

  /** On one line if that fits; otherwise each of its own {@link #LINE}s breaks. */
  static Doc group(Doc... parts) {
    return new Doc(Kind.GROUP, List.of(parts), 0, null);
  }

  /** After a space if its first {@code opening} columns fit there; otherwise indented below. */
  static Doc hanging(int opening, Doc doc) {
    return new Doc(Kind.HANG, List.of(LINE, doc), opening, null);
  }

  static Doc from(Span origin, Doc doc) {
    return new Doc(Kind.ORIGIN, List.of(doc), 0, origin);
  }

  static Doc join(Doc separator, List<Doc> items) {
    List<Doc> parts = new ArrayList<>(2 * items.size());
    for (Doc item : items) {
      if (!parts.isEmpty()) {
        parts.add(separator);
      }
      parts.add(item);
    }
    return concat(parts);
  }

  /** The parts that are not empty, with spaces between them. */
  static Doc words(Doc... parts) {
    List<Doc> present = new ArrayList<>(parts.length);
    for (Doc part : parts) {
      if (part.width > 0) {
        present.add(part);
      }
    }
    return join(SPACE, present);
  }

  /** As many items on each line as fit, with {@code mark} after all but the last. */
  static Doc fill(Doc mark, List<Doc> items) {
    List<Doc> parts = new ArrayList<>(2 * items.size());
    for (int i = 0; i < items.size(); i++) {
      if (i == 0) {
        parts.add(items.get(0));
      } else {
        parts.add(mark);
        parts.add(group(items.get(i - 1).width == ENDLESS ? NEWLINE : LINE, items.get(i)));
      }
    }
    return concat(parts);
  }

  /** A head and then its items, continued on indented lines. */
  static Doc spread(int indent, Doc head, List<Doc> items) {
    List<Doc> parts = new ArrayList<>(items.size());
    for (Doc item : items) {
      parts.add(group(LINE, item));
    }
    return concat(head, nest(indent, concat(parts)));
  }

  static Doc bracket(String open, Doc inside, String close) {
    return concat(text(open), nest(open.length(), inside), text(close));
  }
}
