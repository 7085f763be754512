package smltocoq.gallina;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a function, a quantifier or a definition binds. */
public record Binder(Kind kind, List<Term> bound, @Nullable Term type) {
  /** How the binder is bracketed. */
  public enum Kind {
    /** {@code x} or {@code (x y : t)}. */
    EXPLICIT,
    /** <code>{A B}</code> or <code>{H : t}</code>. */
    IMPLICIT,
    /** <code>`{Inhabited A}</code>, or with a name <code>`{H : Inhabited A}</code>. */
    CLASS,
    /** {@code '(x, y)}; with a type, {@code '((x, y) : t)}. */
    PATTERN
  }

  public static Binder of(String name) {
    return of(name, null);
  }

  public static Binder of(String name, @Nullable Term type) {
    return explicit(List.of(name), type);
  }

  public static Binder explicit(List<String> names, @Nullable Term type) {
    return new Binder(Kind.EXPLICIT, Term.refs(names), type);
  }

  public static Binder implicit(List<String> names) {
    return implicit(names, null);
  }

  public static Binder implicit(List<String> names, @Nullable Term type) {
    return new Binder(Kind.IMPLICIT, Term.refs(names), type);
  }

  public static Binder instance(Term constraint) {
    return new Binder(Kind.CLASS, List.of(), constraint);
  }

  public static Binder instance(String name, Term constraint) {
    return new Binder(Kind.CLASS, List.of(Term.ref(name)), constraint);
  }

  public static Binder pattern(Term pattern) {
    return pattern(pattern, null);
  }

  /** Binds an irrefutable pattern; a lone variable or wildcard becomes a plain binder. */
  public static Binder pattern(Term pattern, @Nullable Term type) {
    boolean plain =
        pattern.bare() instanceof Term.Ref ref
            && !ref.name().equals("tt")
            && !ref.name().contains(".");
    return new Binder(plain ? Kind.EXPLICIT : Kind.PATTERN, List.of(pattern), type);
  }
}
