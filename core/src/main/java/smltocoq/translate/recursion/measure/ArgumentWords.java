package smltocoq.translate.recursion.measure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smltocoq.source.Span;
import smltocoq.translate.inspect.IrPrinter;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.logic.ParameterLeaves;

/**
 * Says what a function recurses on, in the names of its SML. The Gallina's header has names of its
 * own, since the clauses need not agree on any.
 */
public final class ArgumentWords {
  private static final Pattern QUOTES_ALONE = Pattern.compile("`[^`]*`(( [-+] |, )`[^`]*`)*");

  private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth");

  private final ParameterLeaves parameters;
  private final Fun fun;

  /** What the SML calls each leaf, where it calls it anything. */
  private final Map<Local, Expr> named = new HashMap<>();

  private final Set<String> taken = new HashSet<>();

  /** For each leaf, its patterns in the clauses that recurse. */
  private final Map<Local, List<Pat>> patterns = new HashMap<>();

  /** Where a name may come from, the best first. */
  private enum Naming {
    VARIABLE,
    TAIL,
    WHOLE_TUPLE
  }

  /** For a member of a group, of which {@code defined} is a version with these parameters. */
  public ArgumentWords(
      ParameterLeaves parameters, int member, RecursiveGroup written, RecursiveGroup defined) {
    this.parameters = parameters;
    this.fun = written.get(member);
    List<List<Pat>> recursing = rows(written, member, true).toList();
    List<List<Pat>> rows = new ArrayList<>(recursing);
    rows(written, member, false).forEach(rows::add);
    rows(defined, member, true).forEach(rows::add);
    recursing.forEach(row -> collect(parameters.shapes(), row));
    for (Naming naming : Naming.values()) {
      rows.forEach(row -> name(parameters.shapes(), row, naming));
    }
    if (fun.contract() != null) {
      name(parameters.shapes(), fun.contract().inputs(), Naming.VARIABLE);
    }
  }

  /** A whole parameter, as in "the list `xs`". */
  public String parameter(int index) {
    Pat shape = parameters.shapes().get(index);
    return shape instanceof Pat.Var leaf
        ? noun(Exprs.variable(leaf.local()))
        : "its " + ordinal(index, parameters.shapes().size()) + "argument";
  }

  /** An expression over the leaves, in backquotes. */
  public String code(Expr expression) {
    return "`" + SmlPhrases.of(inSmlNames(expression)) + "`";
  }

  /** Completes "recursion on", for the function's part of a measure. */
  public String subject(Measure measure, int member, boolean stated) {
    List<Quantity> components = measure.components().stream().map(c -> c.get(member)).toList();
    Quantity first = components.get(0);
    if (!stated && components.size() == 1 && first.isNatural() && first.summands().size() == 1) {
      Quantity.Summand only = first.summands().get(0);
      return noun(only.of())
          + ", measured by its "
          + (only.weight().isLength() ? "length" : "size");
    }
    String amount = amount(measure, member, stated);
    return "the %s%smeasure%s %s"
        .formatted(
            stated ? "stated " : "",
            components.size() > 1 ? "lexicographic " : "",
            amount.startsWith("the ") ? ":" : "",
            amount);
  }

  /**
   * What gets smaller: SML in backquotes, with words for the sizes that SML has no function for.
   */
  public String amount(Measure measure, int member, boolean stated) {
    Contract contract = fun.contract();
    Expr decreases = stated && contract != null ? contract.decreases() : null;
    Span clause = decreases == null ? null : decreases.origin().span();
    if (clause != null && measure.components().size() == 1) {
      return "`" + SmlPhrases.of(clause) + "`";
    }
    String all =
        measure.components().stream()
            .map(component -> asOneQuote(sum(component.get(member))))
            .collect(Collectors.joining(", "));
    if (measure.components().size() == 1) {
      return all;
    }
    return isAllSml(all) ? "`(" + all.replace("`", "") + ")`" : "(" + all + ")";
  }

  private static String asOneQuote(String sum) {
    return isAllSml(sum) ? "`" + sum.replace("`", "") + "`" : sum;
  }

  private static boolean isAllSml(String text) {
    return QUOTES_ALONE.matcher(text).matches();
  }

  private String sum(Quantity quantity) {
    List<Quantity.Summand> summands = quantity.summands();
    BigInteger constant = quantity.constant();
    boolean constantFirst = summands.isEmpty() || summands.get(0).factor().signum() < 0;
    StringBuilder text =
        new StringBuilder(constantFirst ? "`" + constant.toString().replace('-', '~') + "`" : "");
    for (Quantity.Summand summand : summands) {
      text.append(text.isEmpty() ? "" : sign(summand.factor())).append(term(summand));
    }
    if (!constantFirst && constant.signum() != 0) {
      text.append(sign(constant)).append('`').append(constant.abs()).append('`');
    }
    return text.toString();
  }

  private static String sign(BigInteger number) {
    return number.signum() < 0 ? " - " : " + ";
  }

  private String term(Quantity.Summand summand) {
    boolean once = summand.factor().abs().equals(BigInteger.ONE);
    String times = once ? "" : summand.factor().abs() + " * ";
    Expr value = inSmlNames(summand.of());
    if (!summand.weight().counts()) {
      boolean added = summand.factor().equals(BigInteger.ONE);
      return "`" + times + SmlPhrases.at(value, added ? SmlPhrases.SUM : SmlPhrases.PRODUCT) + "`";
    }
    boolean isLength = summand.weight().isLength();
    return isLength && !isNameless(summand.of())
        ? "`" + times + "length " + SmlPhrases.at(value, SmlPhrases.ATOM) + "`"
        : times + (isLength ? "the length of " : "the size of ") + noun(summand.of());
  }

  /**
   * A value by its type, and by its name, its one pattern or its place among those of that type.
   */
  private String noun(Expr value) {
    String type = typeName(value.type());
    if (!(value instanceof Expr.Var leaf) || !isNameless(value)) {
      return "the " + type + " " + code(value);
    }
    List<Pat> written =
        patterns.getOrDefault(leaf.local(), List.of()).stream()
            .map(ArgumentWords::asWritten)
            .toList();
    if (written.stream().map(IrPrinter::line).distinct().count() == 1
        && !written.get(0).variables().isEmpty()
        && !value.type().is(Builtins.LIST)) {
      return "the " + type + " `" + IrPrinter.line(written.get(0)) + "`";
    }
    List<Local> alike =
        parameters.leaves().stream().filter(each -> typeName(each.type()).equals(type)).toList();
    return "its " + ordinal(alike.indexOf(leaf.local()), alike.size()) + type + " argument";
  }

  private boolean isNameless(Expr value) {
    return value instanceof Expr.Var leaf
        && parameters.leaves().contains(leaf.local())
        && !named.containsKey(leaf.local());
  }

  private static Pat asWritten(Pat pattern) {
    return pattern instanceof Pat.Var variable && variable.local().generated()
        ? new Pat.Wild(pattern.type())
        : pattern.map(ArgumentWords::asWritten);
  }

  private Expr inSmlNames(Expr expression) {
    Map<Local, Expr> all = new HashMap<>(named);
    List<Local> leaves = parameters.leaves();
    for (int i = 0; i < leaves.size(); i++) {
      String place = "<" + ordinal(i, leaves.size()) + "argument>";
      all.putIfAbsent(leaves.get(i), Exprs.variable(Local.named(place, leaves.get(i).type())));
    }
    return Exprs.substitute(expression, all);
  }

  private static String typeName(Ty type) {
    return type.head() instanceof Ty.App app ? app.def().name() : "value";
  }

  /** Empty for the only one, and otherwise with a space after it. */
  private static String ordinal(int index, int count) {
    return count == 1
        ? ""
        : (index < ORDINALS.size() ? ORDINALS.get(index) : (index + 1) + "th") + " ";
  }

  private static Stream<List<Pat>> rows(RecursiveGroup group, int member, boolean recursing) {
    return group.get(member).clauses().stream()
        .filter(clause -> group.isCalledIn(clause.body()) == recursing)
        .map(Rule::patterns);
  }

  private void collect(List<Pat> shapes, List<Pat> row) {
    for (int i = 0; i < Math.min(shapes.size(), row.size()); i++) {
      if (shapes.get(i) instanceof Pat.Var leaf) {
        patterns.computeIfAbsent(leaf.local(), each -> new ArrayList<>()).add(row.get(i));
      } else if (row.get(i) instanceof Pat.Product product) {
        collect(shapes.get(i).parts(), product.parts());
      }
    }
  }

  private void name(List<Pat> shapes, List<Pat> row, Naming naming) {
    for (int i = 0; i < Math.min(shapes.size(), row.size()); i++) {
      Pat shape = shapes.get(i);
      Pat pattern = row.get(i);
      boolean isLeaf = shape instanceof Pat.Var;
      if (!isLeaf && pattern instanceof Pat.Product) {
        name(shape.parts(), pattern.parts(), naming);
      } else if (isLeaf ? naming != Naming.WHOLE_TUPLE : naming == Naming.WHOLE_TUPLE) {
        bind(shape, naming == Naming.TAIL ? tail(pattern) : pattern);
      }
    }
  }

  private void bind(Pat shape, Pat pattern) {
    if (pattern instanceof Pat.Var || pattern instanceof Pat.As) {
      Local variable = pattern.variables().get(0);
      if (!variable.generated()
          && !named.keySet().containsAll(shape.variables())
          && taken.add(variable.name())) {
        Map<Local, Expr> found = new HashMap<>();
        ParameterLeaves.project(shape, Exprs.variable(variable.retyped(shape.type())), found);
        found.forEach(named::putIfAbsent);
      }
    }
  }

  /** A list goes by the name of its tail: {@code x :: xs} is "the list xs". */
  private static Pat tail(Pat pattern) {
    return pattern instanceof Pat.Con cons
            && cons.constructor().same(Builtins.CONS)
            && cons.parts().get(0) instanceof Pat.Product cell
        ? tail(cell.parts().get(1))
        : pattern;
  }
}
