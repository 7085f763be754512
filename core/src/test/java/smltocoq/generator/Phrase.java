package smltocoq.generator;

import java.util.List;
import java.util.stream.Collectors;

/** The text of an expression or pattern, with how tightly it binds. */
record Phrase(String text, int level) {
  private static final int OPEN = 0;
  private static final int ORELSE = 1;
  private static final int ANDALSO = 2;
  private static final int INFIX = 3;
  private static final int APPLICATION = 13;
  private static final int ATOM = 14;

  static Phrase atom(String text) {
    return new Phrase(text, ATOM);
  }

  /** A form that reaches as far right as it can, such as {@code case} or {@code fn}. */
  static Phrase open(String text) {
    return new Phrase(text, OPEN);
  }

  static Phrase integer(long value) {
    return atom(Long.toString(value).replace('-', '~'));
  }

  static Phrase tuple(List<Phrase> parts) {
    return parts.size() == 1 ? parts.get(0) : atom("(" + commas(parts) + ")");
  }

  static Phrase list(List<Phrase> elements) {
    return atom("[" + commas(elements) + "]");
  }

  static Phrase lambda(Object pattern, Phrase body) {
    return open("fn " + pattern + " => " + body);
  }

  static Phrase conditional(Object test, Phrase yes, Phrase no) {
    return open("if " + test + " then " + yes.closed() + " else " + no);
  }

  static Phrase let(String declarations, Phrase body) {
    return atom("let " + declarations + " in " + body + " end");
  }

  static Phrase caseOf(Phrase subject, List<String> rules) {
    return open("case " + subject.closed() + " of " + String.join("\n      | ", rules));
  }

  static String rule(Object pattern, Phrase body) {
    return pattern + " => " + body.closed();
  }

  static String commas(List<?> parts) {
    return parts.stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  static Phrase sequence(List<Phrase> steps) {
    return steps.size() == 1
        ? steps.get(0)
        : atom(
            steps.stream().map(Phrase::closed).collect(Collectors.joining(";\n     ", "(", ")")));
  }

  /** A call with a tuple of arguments. */
  static Phrase call(String function, Phrase... arguments) {
    return atom(function).apply(tuple(List.of(arguments)));
  }

  /** The contents of this ref. */
  Phrase read() {
    return new Phrase("!" + atomic(), APPLICATION);
  }

  Phrase apply(Phrase argument) {
    return new Phrase(at(APPLICATION) + " " + argument.atomic(), APPLICATION);
  }

  /** Applies one of the top-level infix operators or connectives. */
  Phrase infix(String operator, Phrase right) {
    int own =
        switch (operator) {
          case "orelse" -> ORELSE;
          case "andalso" -> ANDALSO;
          case "before" -> INFIX;
          case "o", ":=" -> INFIX + 3;
          case "::", "@" -> INFIX + 5;
          case "+", "-", "^" -> INFIX + 6;
          case "*", "div", "mod" -> INFIX + 7;
          default -> INFIX + 4;
        };
    int toRight = own == INFIX + 5 ? 1 : 0;
    return new Phrase(at(own + toRight) + " " + operator + " " + right.at(own + 1 - toRight), own);
  }

  /** Applies a declared operator, whose associativity may clash with its neighbours'. */
  Phrase infix(String operator, int precedence, Phrase right) {
    int tighter = INFIX + precedence + 1;
    return new Phrase(at(tighter) + " " + operator + " " + right.at(tighter), INFIX);
  }

  Phrase modulo(int modulus) {
    return infix("mod", integer(modulus));
  }

  Phrase typed(String type) {
    return atom("(" + at(INFIX) + " : " + type + ")");
  }

  String atomic() {
    return at(ATOM);
  }

  /** The text in a form that cannot swallow a following rule. */
  String closed() {
    return at(ORELSE);
  }

  private String at(int needed) {
    return level >= needed ? text : "(" + text + ")";
  }

  @Override
  public String toString() {
    return text;
  }
}
