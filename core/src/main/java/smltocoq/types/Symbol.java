package smltocoq.types;

import smltocoq.source.Span;

/** The identity of one binder: two bindings of the same name have different symbols. */
public final class Symbol {
  private final String name;
  private final Span span;

  public Symbol(String name, Span span) {
    this.name = name;
    this.span = span;
  }

  public String name() {
    return name;
  }

  public Span span() {
    return span;
  }

  @Override
  public String toString() {
    return name;
  }
}
