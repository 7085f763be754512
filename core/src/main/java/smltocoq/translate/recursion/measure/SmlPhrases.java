package smltocoq.translate.recursion.measure;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import smltocoq.source.Span;
import smltocoq.translate.inspect.IrPrinter;
import smltocoq.translate.ir.Expr;

/** Writes the small expressions of measures and guards as one line of SML. */
final class SmlPhrases {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final int ANY = -3;
  private static final int ORELSE = -2;
  private static final int ANDALSO = -1;
  private static final int APPLICATION = 10;

  static final int SUM = 6;
  static final int PRODUCT = 7;
  static final int ATOM = 11;

  private static final Map<Integer, List<String>> INFIXES =
      Map.of(
          4,
          List.of("=", "<>", "<", "<=", ">", ">="),
          SUM,
          List.of("+", "-", "^"),
          PRODUCT,
          List.of("*", "/", "div", "mod"));

  private SmlPhrases() {}

  static String of(Expr expression) {
    return at(expression, ANY);
  }

  static String of(Span source) {
    return oneLine(source.text());
  }

  /** In parentheses if it binds less tightly than the level, which is SML's for an infix. */
  static String at(Expr expression, int level) {
    Expr bare = expression.bare();
    if (bare instanceof Expr.Logic logic) {
      int own = logic.conjunction() ? ANDALSO : ORELSE;
      String word = logic.conjunction() ? " andalso " : " orelse ";
      return enclosed(at(logic.left(), own) + word + at(logic.right(), own), own < level);
    } else if (bare instanceof Expr.App app) {
      return application(app, level);
    } else if (bare instanceof Expr.Product tuple && tuple.labels().isEmpty()) {
      return tuple.children().stream()
          .map(SmlPhrases::of)
          .collect(Collectors.joining(", ", "(", ")"));
    } else if (bare.children().isEmpty() || bare instanceof Expr.ListOf) {
      return oneLine(IrPrinter.line(bare));
    }
    Span source = bare.origin().span();
    return enclosed(source == null ? oneLine(IrPrinter.line(bare)) : of(source), level > ANY);
  }

  private static String application(Expr.App app, int level) {
    if (app.function().bare() instanceof Expr.Ref operator
        && app.argument().bare() instanceof Expr.Product pair
        && pair.children().size() == 2) {
      String name = operator.global().name();
      int own =
          INFIXES.entrySet().stream()
              .filter(each -> each.getValue().contains(name))
              .mapToInt(Map.Entry::getKey)
              .findFirst()
              .orElse(ANY);
      if (own != ANY || app.infix()) {
        String left = at(pair.children().get(0), own == ANY ? APPLICATION : own);
        String right = at(pair.children().get(1), own == ANY ? APPLICATION : own + 1);
        return enclosed(left + " " + name + " " + right, own < level);
      }
    }
    return enclosed(
        at(app.function(), APPLICATION) + " " + at(app.argument(), ATOM), APPLICATION < level);
  }

  private static String enclosed(String text, boolean parenthesised) {
    return parenthesised ? "(" + text + ")" : text;
  }

  private static String oneLine(String text) {
    return SPACES.matcher(text.strip()).replaceAll(" ");
  }
}
