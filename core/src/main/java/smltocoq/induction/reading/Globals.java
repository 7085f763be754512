package smltocoq.induction.reading;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smltocoq.coq.Assumptions;

/** What Coq says of its global names. Each question is asked once. */
final class Globals {
  private static final Pattern ABOUT =
      Pattern.compile(
          "(?s)\\s*(\\S+) :(.*?)(?:\\n\\s*\\n|\\n(?=\\S)).*?Expands to:\\s+(\\w+)\\s+(\\S+).*");
  private static final Pattern BODY = Pattern.compile("(?s)\\s*\\S+ =(.*)");
  private static final Pattern LIBRARY = Pattern.compile("^(Coq|Corelib|Stdlib)\\.");
  private static final int MAX_CHARS = 100_000;

  private final UnaryOperator<String> coq;
  private final Map<String, Optional<Global>> byName = new HashMap<>();
  private final Map<String, Optional<Expr>> bodies = new HashMap<>();

  enum Kind {
    TYPE,
    CONSTRUCTOR,
    CONSTANT
  }

  /**
   * @param name its shortest name
   * @param path its full name, which starts {@code Coq} for the standard library of any version
   */
  record Global(String name, String path, Kind kind, Expr type) {
    boolean is(String fullName) {
      return path.equals(fullName);
    }

    String label() {
      return path.substring(path.lastIndexOf('.') + 1);
    }

    /** The full name of another member of its module. */
    String sibling(String label) {
      return name.substring(0, name.lastIndexOf('.') + 1) + label;
    }
  }

  /**
   * @param coq answers a query, with an empty text if Coq rejects it
   */
  Globals(UnaryOperator<String> coq) {
    this.coq = coq;
  }

  Optional<Global> find(String name) {
    return byName.computeIfAbsent(name, this::about);
  }

  Global get(String name) {
    return find(name).orElseThrow(() -> new Unreadable(name));
  }

  /** The body of a constant that has one which can be read. */
  Optional<Expr> body(Global constant) {
    return bodies.computeIfAbsent(
        constant.name,
        name -> {
          Matcher body = BODY.matcher(print(constant));
          return body.matches() ? parse(body.group(1)) : Optional.empty();
        });
  }

  ExprParser.Inductive inductive(Global type) {
    ExprParser.Inductive found = new ExprParser(print(type)).inductives().get(type.label());
    if (found == null) {
      throw new Unreadable(type.name);
    }
    return found;
  }

  /** A proposition as Coq understands it. */
  Expr statement(String text) {
    return new ExprParser(coq.apply("Check (" + text + ").")).term();
  }

  /**
   * The name by which a script calls a global. One that is hidden has a name that starts with that
   * of its file, which changes when the file is saved, but the translator gives it an abbreviation.
   */
  String spelling(String name) {
    if (!name.startsWith(Assumptions.SESSION)) {
      return name;
    }
    String unused = coq.apply("Unset Printing All.");
    String shown = coq.apply("Check @" + name + ".").strip().split("\\s", 2)[0].replace("@", "");
    return shown.isEmpty() ? name : shown;
  }

  /** Whether a lemma may be given this name. */
  boolean isFree(String name) {
    return !coq.apply("About " + name + ".").contains("Expands to");
  }

  private String print(Global global) {
    return coq.apply("Print Term " + global.name + ".");
  }

  private Optional<Global> about(String name) {
    Matcher about = ABOUT.matcher(coq.apply("About " + name + "."));
    if (!about.matches()) {
      return Optional.empty();
    }
    Kind kind =
        switch (about.group(3)) {
          case "Inductive" -> Kind.TYPE;
          case "Constructor" -> Kind.CONSTRUCTOR;
          default -> Kind.CONSTANT;
        };
    String path = LIBRARY.matcher(about.group(4)).replaceFirst("Coq.");
    return parse(about.group(2)).map(type -> new Global(about.group(1), path, kind, type));
  }

  private static Optional<Expr> parse(String text) {
    try {
      return text.length() > MAX_CHARS
          ? Optional.empty()
          : Optional.of(new ExprParser(text).term());
    } catch (Unreadable unreadable) {
      return Optional.empty();
    }
  }
}
