package smltocoq.translate.inspect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Form;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;

/**
 * Writes the IR in SML's notation, for people. Variables that share a name are told apart as {@code
 * x} and {@code x/2}. A piece of Gallina stands between {@code <<} and {@code >>}.
 */
public final class IrPrinter implements Expr.Visitor<String>, Pat.Visitor<String> {
  private final IrTypePrinter types = new IrTypePrinter();
  private final Map<Local, String> names = new HashMap<>();
  private final Map<String, Integer> namesakes = new HashMap<>();

  IrPrinter() {}

  /** The definition with its type, and its contract if it has one. */
  public static String text(Definition definition) {
    return new IrPrinter().definition(definition);
  }

  /** A phrase by itself, for a message. */
  public static String line(Expr expression) {
    return new IrPrinter().text(expression);
  }

  public static String line(Pat pattern) {
    return new IrPrinter().text(pattern);
  }

  String text(Expr expression) {
    return expression.accept(this);
  }

  String text(Pat pattern) {
    return pattern.accept(this);
  }

  String text(Ty type) {
    return types.text(type);
  }

  private String definition(Definition definition) {
    String header = definition.global().name() + " : " + text(definition.global().type());
    if (!(definition instanceof Fun fun)) {
      return "val " + header + " =" + after(definition.bodies().get(0)) + "\n";
    }
    Contract contract = fun.contract();
    return "fun "
        + header
        + rules(fun.clauses())
        + (contract == null ? "" : contract(contract))
        + "\n";
  }

  private String contract(Contract contract) {
    Expr decreases = contract.decreases();
    return indented(
        "\ncontract "
            + patterns(contract.inputs())
            + " ==> "
            + text(contract.output())
            + "\nrequires"
            + after(contract.requires())
            + "\nensures"
            + after(contract.ensures())
            + (decreases == null ? "" : "\ndecreases" + after(decreases)));
  }

  @Override
  public String literal(Expr.Lit e) {
    return constant(e.constant());
  }

  @Override
  public String literal(Pat.Lit p) {
    return constant(p.constant());
  }

  @Override
  public String variable(Expr.Var e) {
    return name(e.local());
  }

  @Override
  public String variable(Pat.Var p) {
    return name(p.local());
  }

  @Override
  public String reference(Expr.Ref e) {
    return e.global().name();
  }

  @Override
  public String application(Expr.App e) {
    if (e.infix() && e.argument() instanceof Expr.Product pair && pair.children().size() == 2) {
      return operand(pair.children().get(0))
          + " "
          + operand(e.function())
          + " "
          + operand(pair.children().get(1));
    }
    boolean curried = e.function() instanceof Expr.App inner && !inner.infix();
    return (curried ? text(e.function()) : operand(e.function())) + " " + operand(e.argument());
  }

  @Override
  public String product(Expr.Product e) {
    return product(e.labels(), e.children().stream().map(this::text).toList());
  }

  @Override
  public String product(Pat.Product p) {
    List<String> labels = p.type().head() instanceof Ty.Fields f ? f.labels() : List.of();
    return product(labels, p.parts().stream().map(this::text).toList());
  }

  private static String product(List<String> labels, List<String> parts) {
    return labels.size() != parts.size() || parts.isEmpty()
        ? "(" + String.join(", ", parts) + ")"
        : IntStream.range(0, parts.size())
            .mapToObj(i -> labels.get(i) + " = " + parts.get(i))
            .collect(Collectors.joining(", ", "{", "}"));
  }

  @Override
  public String list(Expr.ListOf e) {
    return e.children().stream().map(this::text).collect(Collectors.joining(", ", "[", "]"));
  }

  @Override
  public String selector(Expr.Select e) {
    return e.product().head() instanceof Ty.Fields f && e.index() < f.labels().size()
        ? "#" + f.labels().get(e.index())
        : "#" + (e.index() + 1);
  }

  @Override
  public String function(Expr.Fn e) {
    return "fn" + (e.rules().size() == 1 ? " " + rule(e.rules().get(0)) : rules(e.rules()));
  }

  @Override
  public String match(Expr.Case e) {
    return "case " + indented(text(e.scrutinee())) + " of" + rules(e.rules());
  }

  @Override
  public String conditional(Expr.If e) {
    return "if" + after(e.condition()) + "\nthen" + after(e.yes()) + "\nelse" + after(e.no());
  }

  @Override
  public String logic(Expr.Logic e) {
    String sign = (e.conjunction() ? "&" : "|").repeat(e.lazy() ? 3 : 2);
    return operand(e.left()) + " " + sign + " " + operand(e.right());
  }

  @Override
  public String let(Expr.Let e) {
    return (e.bind() ? "let* " : "let ")
        + text(e.pattern())
        + " ="
        + after(e.value())
        + " in\n"
        + text(e.body());
  }

  @Override
  public String typed(Expr.Typed e) {
    return "(" + indented(text(e.body())) + " : " + text(e.type()) + ")";
  }

  @Override
  public String raise(Expr.Raise e) {
    return "raise " + operand(e.exception());
  }

  @Override
  public String handle(Expr.Handle e) {
    return operand(e.body()) + " handle" + rules(e.rules());
  }

  @Override
  public String failure(Expr.Fail e) {
    return "<" + e.reason() + ">";
  }

  @Override
  public String formed(Expr.Formed e) {
    return formed(e.form(), e.children().stream().map(this::operand).toList());
  }

  @Override
  public String formed(Pat.Formed p) {
    return formed(p.form(), p.parts().stream().map(this::operand).toList());
  }

  private static String formed(Form form, List<String> operands) {
    return Stream.concat(Stream.of("<<" + form.name() + ">>"), operands.stream())
        .collect(Collectors.joining(" "));
  }

  @Override
  public String wildcard(Pat.Wild p) {
    return "_";
  }

  @Override
  public String constructor(Pat.Con p) {
    if (p.constructor().same(Builtins.CONS)
        && p.parts().size() == 1
        && p.parts().get(0) instanceof Pat.Product cell) {
      Pat tail = cell.parts().get(1);
      return operand(cell.parts().get(0))
          + " :: "
          + (tail instanceof Pat.Con ? text(tail) : operand(tail));
    }
    if (p.parts().size() == 1
        && p.parts().get(0) instanceof Pat.Product pair
        && pair.parts().size() == 2
        && !Character.isLetter(p.constructor().name().charAt(0))) {
      return operand(pair.parts().get(0))
          + " "
          + p.constructor().name()
          + " "
          + operand(pair.parts().get(1));
    }
    return p.constructor().name() + (p.parts().isEmpty() ? "" : " " + patterns(p.parts()));
  }

  @Override
  public String layered(Pat.As p) {
    return name(p.local()) + " as " + text(p.pattern());
  }

  private String rules(List<Rule> rules) {
    return indented(
        rules.stream().map(rule -> "\n| " + indented(rule(rule))).collect(Collectors.joining()));
  }

  private String rule(Rule rule) {
    return patterns(rule.patterns()) + " =>" + after(rule.body());
  }

  private String patterns(List<Pat> patterns) {
    return patterns.stream().map(this::operand).collect(Collectors.joining(" "));
  }

  /** The expression after a keyword: on the same line, or below if it has several lines. */
  private String after(Expr expression) {
    String text = text(expression);
    return text.lines().count() > 1 ? indented("\n" + text) : " " + text;
  }

  private String operand(Expr e) {
    boolean closed =
        e instanceof Expr.Product
            || e instanceof Expr.ListOf
            || e instanceof Expr.Typed
            || e.children().isEmpty();
    return closed ? text(e) : "(" + indented(text(e)) + ")";
  }

  private String operand(Pat p) {
    return p instanceof Pat.Product || p.parts().isEmpty() ? text(p) : "(" + text(p) + ")";
  }

  private String name(Local local) {
    return names.computeIfAbsent(
        local,
        first -> {
          int count = namesakes.merge(local.name(), 1, Integer::sum);
          return count == 1 ? local.name() : local.name() + "/" + count;
        });
  }

  private static String constant(Constant constant) {
    if (constant instanceof Constant.Whole whole) {
      return (whole.type().is(Builtins.INT.def()) ? "" : "0w")
          + whole.value().toString().replace('-', '~');
    }
    if (constant instanceof Constant.Text text) {
      return (text.type().is(Builtins.CHAR.def()) ? "#" : "")
          + text.bytes()
              .chars()
              .mapToObj(IrPrinter::character)
              .collect(Collectors.joining("", "\"", "\""));
    }
    return String.valueOf(((Constant.Real) constant).value()).replace('-', '~');
  }

  private static String character(int c) {
    return c < ' ' || c > '~' || c == '"' || c == '\\'
        ? "\\%03d".formatted(c)
        : Character.toString(c);
  }

  private static String indented(String text) {
    return text.replace("\n", "\n  ");
  }
}
