package smltocoq.generator;

import java.util.List;
import java.util.stream.Collectors;

/** The text of an expression or pattern, with how tightly it binds. */
record Code(String text, int level) {
  private static final int OPEN = 0;
  private static final int ORELSE = 1;
  private static final int ANDALSO = 2;
  private static final int INFIX = 3;
  private static final int APPLICATION = 13;
  private static final int ATOM = 14;

  static Code atom(String text) {
    return new Code(text, ATOM);
  }

  /** A form that reaches as far right as it can, such as {@code case} or {@code fn}. */
  static Code open(String text) {
    return new Code(text, OPEN);
  }

  static Code integer(long value) {
    return atom(Long.toString(value).replace('-', '~'));
  }

  static Code tuple(List<Code> parts) {
    return parts.size() == 1 ? parts.get(0) : atom("(" + commas(parts) + ")");
  }

  static Code list(List<Code> elements) {
    return atom("[" + commas(elements) + "]");
  }

  static Code lambda(Object pattern, Code body) {
    return open("fn " + pattern + " => " + body);
  }

  static Code conditional(Object test, Code yes, Code no) {
    return open("if " + test + " then " + yes.closed() + " else " + no);
  }

  static Code let(String declarations, Code body) {
    return atom("let " + declarations + " in " + body + " end");
  }

  static Code caseOf(Code subject, List<String> rules) {
    return open("case " + subject.closed() + " of " + String.join("\n      | ", rules));
  }

  static String rule(Object pattern, Code body) {
    return pattern + " => " + body.closed();
  }

  static String commas(List<?> parts) {
    return parts.stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  Code apply(Code argument) {
    return new Code(at(APPLICATION) + " " + argument.atomic(), APPLICATION);
  }

  /** Applies one of the top-level infix operators or connectives. */
  Code infix(String operator, Code right) {
    int own =
        switch (operator) {
          case "orelse" -> ORELSE;
          case "andalso" -> ANDALSO;
          case "o" -> INFIX + 3;
          case "::", "@" -> INFIX + 5;
          case "+", "-", "^" -> INFIX + 6;
          case "*", "div", "mod" -> INFIX + 7;
          default -> INFIX + 4;
        };
    int toRight = own == INFIX + 5 ? 1 : 0;
    return new Code(at(own + toRight) + " " + operator + " " + right.at(own + 1 - toRight), own);
  }

  /** Applies a declared operator, whose associativity may clash with its neighbours'. */
  Code infix(String operator, int precedence, Code right) {
    int tighter = INFIX + precedence + 1;
    return new Code(at(tighter) + " " + operator + " " + right.at(tighter), INFIX);
  }

  Code modulo(int modulus) {
    return infix("mod", integer(modulus));
  }

  Code typed(String type) {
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
