package smltocoq.project.cm;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import smltocoq.project.common.Scanner;
import smltocoq.project.common.Scanner.Token;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.ModuleName;

/** Evaluates the condition of an {@code #if}. A truth value is held as 1 or 0. */
final class Condition {
  /** Those of an SML/NJ whose {@code int} has 63 bits, as the dialect's has. */
  private static final Map<String, Long> PREDEFINED =
      Map.of(
          "SMLNJ_VERSION", 110L,
          "SMLNJ_MINOR_VERSION", 99L,
          "NEW_CM", 1L,
          "OPSYS_UNIX", 1L,
          "ARCH_AMD64", 1L,
          "SIZE_64", 1L,
          "LITTLE_ENDIAN", 1L);

  private static final String[][] LOOSEST_FIRST = {
    {"orelse", "||"},
    {"andalso", "&&"},
    {"=", "==", "<>", "!="},
    {"<", "<=", ">", ">="},
    {"+", "-"},
    {"*", "div", "/", "mod", "%"}
  };

  private final Scanner scanner;
  private final Function<String, Optional<Long>> variables;
  private final Predicate<ModuleName> modules;
  private Token next;

  private Condition(
      Span text, Function<String, Optional<Long>> variables, Predicate<ModuleName> modules) {
    this.scanner = new Scanner(text);
    this.variables = variables;
    this.modules = modules;
    this.next = scan();
  }

  /**
   * Whether a condition holds.
   *
   * @param variables those that the program has set
   * @param modules whether the members so far provide a module
   */
  static boolean holds(
      Span text, Function<String, Optional<Long>> variables, Predicate<ModuleName> modules) {
    Condition condition = new Condition(text, variables, modules);
    long value = condition.binary(0, true);
    if (!condition.next.isEnd()) {
      throw condition.next.unexpected("an operator or the end of the line");
    }
    return value != 0;
  }

  /** A part that is not {@code needed} is only read, so it cannot divide by zero. */
  private long binary(int level, boolean needed) {
    if (level == LOOSEST_FIRST.length) {
      return atom(needed);
    }
    long left = binary(level + 1, needed);
    while (next.is(LOOSEST_FIRST[level])) {
      Token operator = take();
      boolean settled = (level == 0 && left != 0) || (level == 1 && left == 0);
      long right = binary(level + 1, needed && !settled);
      if (needed && right == 0 && operator.is("div", "/", "mod", "%")) {
        throw new SourceError(Cause.SYNTAX, operator.span(), "this divides by zero");
      }
      left = needed ? operation(operator.text()).applyAsLong(left, right) : 0;
    }
    return left;
  }

  private static LongBinaryOperator operation(String operator) {
    return switch (operator) {
      case "orelse", "||" -> (a, b) -> truth(a != 0 || b != 0);
      case "andalso", "&&" -> (a, b) -> truth(a != 0 && b != 0);
      case "=", "==" -> (a, b) -> truth(a == b);
      case "<>", "!=" -> (a, b) -> truth(a != b);
      case "<" -> (a, b) -> truth(a < b);
      case "<=" -> (a, b) -> truth(a <= b);
      case ">" -> (a, b) -> truth(a > b);
      case ">=" -> (a, b) -> truth(a >= b);
      case "+" -> Long::sum;
      case "-" -> (a, b) -> a - b;
      case "*" -> (a, b) -> a * b;
      case "div", "/" -> Math::floorDiv;
      default -> Math::floorMod;
    };
  }

  private long atom(boolean needed) {
    Token token = take();
    if (token.is("not", "!")) {
      return truth(atom(needed) == 0);
    } else if (token.is("~", "-")) {
      return -atom(needed);
    } else if (token.is("(")) {
      long value = binary(0, needed);
      expect(")");
      return value;
    } else if (token.is("defined")) {
      return truth(defined());
    } else if (token.text().matches("\\d{1,18}")) {
      return Long.parseLong(token.text());
    }
    return variable(name(token)).orElse(0L);
  }

  private boolean defined() {
    expect("(");
    Token first = take();
    Optional<ModuleName.Kind> kind = ModuleName.Kind.named(first.text());
    boolean defined;
    if (kind.isPresent() || first.is("funsig")) {
      String name = name(take());
      defined = kind.isPresent() && modules.test(new ModuleName(kind.get(), name));
    } else {
      defined = variable(name(first)).isPresent();
    }
    expect(")");
    return defined;
  }

  private Optional<Long> variable(String name) {
    return variables.apply(name).or(() -> Optional.ofNullable(PREDEFINED.get(name)));
  }

  private static String name(Token token) {
    if (token.quoted() || !token.text().matches("[A-Za-z][\\w']*")) {
      throw token.unexpected("a name or a number");
    }
    return token.text();
  }

  private static long truth(boolean holds) {
    return holds ? 1 : 0;
  }

  private void expect(String sign) {
    if (!next.is(sign)) {
      throw next.unexpected("`" + sign + "`");
    }
    take();
  }

  private Token take() {
    Token taken = next;
    next = scan();
    return taken;
  }

  private Token scan() {
    int first = scanner.peek();
    if (first == '&' || first == '|') {
      return scanner.next(c -> c == first);
    }
    return "<>=!".indexOf(first) >= 0
        ? scanner.next(c -> "<>=".indexOf(c) >= 0 || c == first)
        : scanner.next(c -> Character.isLetterOrDigit(c) || c == '_' || c == '\'');
  }
}
