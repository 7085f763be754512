package smltocoq.syntax;

import java.util.List;
import smltocoq.source.Span;

/** An identifier with the structures that qualify it, outermost first. */
public record LongId(List<String> qualifiers, String name, Span span) {
  public static LongId of(Id id) {
    return new LongId(List.of(), id.name(), id.span());
  }

  public boolean isQualified() {
    return !qualifiers.isEmpty();
  }

  @Override
  public String toString() {
    return isQualified() ? String.join(".", qualifiers) + "." + name : name;
  }
}
