package smltocoq.session.proof;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads a term or a proposition as Coq shows it, and writes the SML that looks the same. It knows
 * nothing of what the names mean, so its result is only a guess.
 */
final class SmlSpelling {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"[ !#-\\[\\]-~]*\"|fun \\w+ : [\\w .]+ =>|-?\\d+(?:\\.\\d+)?|%\\w+|[A-Za-z][\\w'.]*"
              + "|\\{\\||\\|\\}|[-+*/:<>=?&|^~.\\\\]+|\\S");

  // SML's precedences, with the forms that are not infixes placed among them.
  private static final int ATOM = 11;
  private static final int APPLICATION = 10;
  private static final int COMPARISON = 4;
  private static final int ANDALSO = 2;
  private static final int ORELSE = 1;
  private static final int OPEN = 0;

  // Coq's levels, of which the lowest binds tightest.
  private static final int NEGATIVE = 35;
  private static final int RELATION = 70;
  private static final int NEGATION = 75;
  private static final int TERM = 200;

  private static final Map<String, Infix> INFIXES = infixes();
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          entry("Some", "SOME"),
          entry("None", "NONE"),
          entry("negb", "not"),
          entry("tt", "()"),
          entry("True", "true"),
          entry("False", "false"),
          entry("fst", "#1"),
          entry("snd", "#2"),
          entry("Z.abs", "abs"),
          entry("filter", "List.filter"),
          entry("forallb", "List.all"),
          entry("existsb", "List.exists"));

  private final List<String> tokens;
  private int next;

  private record Infix(int level, boolean toRight, String sml, int precedence) {}

  private record Sml(String text, int precedence) {
    String at(int least) {
      return precedence < least ? "(" + text + ")" : text;
    }
  }

  private static final class Unknown extends Exception {
    private static final long serialVersionUID = 1;
  }

  private SmlSpelling(String coq) {
    this.tokens = TOKEN.matcher(coq).results().map(MatchResult::group).toList();
  }

  /** Empty if the text has a notation that SML lacks. */
  static Optional<String> of(String coq) {
    SmlSpelling reader = new SmlSpelling(coq);
    try {
      Sml whole = reader.term(TERM);
      reader.expect("");
      return Optional.of(whole.text());
    } catch (Unknown notation) {
      return Optional.empty();
    }
  }

  private static Map<String, Infix> infixes() {
    Map<String, Infix> table = new HashMap<>();
    Map.of("*", "*", ".*", "*", "/", "div", "./", "/", "mod", "mod")
        .forEach((coq, sml) -> table.put(coq, new Infix(40, false, sml, 7)));
    Map.of("+", "+", ".+", "+", "-", "-", ".-", "-", "^^", "^")
        .forEach((coq, sml) -> table.put(coq, new Infix(50, false, sml, 6)));
    for (String suffix : List.of("", "?")) {
      table.put("&&" + suffix, new Infix(40, false, "andalso", ANDALSO));
      table.put("||" + suffix, new Infix(50, false, "orelse", ORELSE));
      for (String relation : List.of("=", "<>", "<", "<=", ">", ">=")) {
        table.put(relation + suffix, new Infix(RELATION, false, relation, COMPARISON));
      }
    }
    table.put("::", new Infix(60, true, "::", 5));
    table.put("++", new Infix(60, true, "@", 5));
    table.put("/\\", new Infix(80, true, "andalso", ANDALSO));
    table.put("\\/", new Infix(85, true, "orelse", ORELSE));
    table.put("<->", new Infix(95, false, "=", COMPARISON));
    return Map.copyOf(table);
  }

  private Sml term(int level) throws Unknown {
    Sml left = operand();
    Sml compared = null;
    for (Infix infix = INFIXES.get(peek());
        infix != null && infix.level() <= level;
        infix = INFIXES.get(peek())) {
      next++;
      Sml right = term(infix.toRight() ? infix.level() : infix.level() - 1);
      // In `a <= b < c`, the second relation is of `b`.
      left =
          (compared != null && infix.level() == RELATION)
              ? new Sml(left.text() + " andalso " + joined(compared, infix, right).text(), ANDALSO)
              : joined(left, infix, right);
      compared = infix.level() == RELATION ? right : null;
    }
    return left;
  }

  private static Sml joined(Sml left, Infix infix, Sml right) {
    if (infix.sml().equals("=") && right.text().equals("true")) {
      return left;
    }
    int own = infix.precedence();
    return new Sml(
        left.at((infix.toRight() || own == COMPARISON) ? own + 1 : own)
            + (" " + infix.sml() + " ")
            + right.at(infix.toRight() ? own : own + 1),
        own);
  }

  private Sml operand() throws Unknown {
    if (skip("~")) {
      return new Sml("not " + term(NEGATION).at(ATOM), APPLICATION);
    } else if (skip("-")) {
      return new Sml("~ " + term(NEGATIVE).at(ATOM), APPLICATION);
    } else if (peek().startsWith("fun ")) {
      String variable = tokens.get(next++).split(" ", -1)[1];
      return new Sml("fn " + variable + " => " + term(TERM).text(), OPEN);
    } else if (skip("if")) {
      String test = before("then");
      String yes = before("else");
      return new Sml("if " + test + " then " + yes + " else " + term(TERM).text(), OPEN);
    }
    List<Sml> atoms = new ArrayList<>(List.of(atom()));
    while (peek().matches("(?!(?:mod|then|else)$)[\\w\"(\\[{].*")) {
      atoms.add(atom());
    }
    return atoms.size() == 1 ? atoms.get(0) : new Sml(application(atoms), APPLICATION);
  }

  private static String application(List<Sml> atoms) {
    String head = atoms.get(0).text();
    if (atoms.size() == 3 && head.matches("Z\\.(max|min)")) {
      return "Int%s (%s, %s)"
          .formatted(head.substring(1), atoms.get(1).text(), atoms.get(2).text());
    } else if (atoms.size() == 3 && head.equals("In")) {
      return "List.exists (fn x' => x' = %s) %s"
          .formatted(atoms.get(1).at(COMPARISON + 1), atoms.get(2).at(ATOM));
    }
    return atoms.stream().map(each -> each.at(ATOM)).collect(joining(" "));
  }

  private Sml atom() throws Unknown {
    Sml atom = unscoped();
    String scope = peek().startsWith("%") ? tokens.get(next++) : "";
    if (scope.equals("%char")) {
      return new Sml("#" + atom.text(), ATOM);
    }
    return (scope.equals("%float") && atom.text().matches("~?\\d+"))
        ? new Sml(atom.text() + ".0", ATOM)
        : atom;
  }

  private Sml unscoped() throws Unknown {
    if (skip("(")) {
      List<Sml> parts = sequence(",", ")");
      return parts.size() == 1 ? parts.get(0) : listed("(", parts, ")");
    } else if (skip("[")) {
      return listed("[", sequence(";", "]"), "]");
    } else if (skip("{|")) {
      List<Sml> fields = new ArrayList<>();
      do {
        String label = before(":=").replaceFirst("^rid_\\d+_", "");
        fields.add(new Sml(label + " = " + term(TERM).text(), OPEN));
      } while (skip(";"));
      expect("|}");
      return listed("{", fields, "}");
    } else if (!peek().matches("\".*\"|-?\\w.*")) {
      throw new Unknown();
    }
    String token = tokens.get(next++);
    return new Sml(NAMES.getOrDefault(token, token.replaceFirst("^-", "~")), ATOM);
  }

  private List<Sml> sequence(String separator, String end) throws Unknown {
    List<Sml> parts = new ArrayList<>();
    while (!skip(end)) {
      if (!parts.isEmpty()) {
        expect(separator);
      }
      parts.add(term(TERM));
    }
    return parts;
  }

  private static Sml listed(String start, List<Sml> parts, String end) {
    return new Sml(parts.stream().map(Sml::text).collect(joining(", ", start, end)), ATOM);
  }

  private String before(String token) throws Unknown {
    String text = term(TERM).text();
    expect(token);
    return text;
  }

  private void expect(String token) throws Unknown {
    if (!skip(token)) {
      throw new Unknown();
    }
  }

  private boolean skip(String token) {
    boolean there = peek().equals(token);
    next += there ? 1 : 0;
    return there;
  }

  private String peek() {
    return next < tokens.size() ? tokens.get(next) : "";
  }
}
