package smltocoq.eval.step;

import static smltocoq.eval.step.Text.ANY;
import static smltocoq.eval.step.Text.APPLICATION;
import static smltocoq.eval.step.Text.ATOM;
import static smltocoq.eval.step.Text.BEFORE_RULE;
import static smltocoq.eval.step.Text.ORELSE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.code.Composition;
import smltocoq.eval.compile.FunctionSource;
import smltocoq.eval.compile.MatchRows;
import smltocoq.eval.runtime.Procedure;
import smltocoq.parse.Fixities;
import smltocoq.syntax.Fixity;
import smltocoq.typed.Dec;
import smltocoq.typed.Exp;
import smltocoq.typed.Field;
import smltocoq.typed.FunBind;
import smltocoq.typed.Pat;
import smltocoq.typed.ValBind;
import smltocoq.types.Ref;
import smltocoq.types.Status;
import smltocoq.types.Symbol;

/** Writes one term as SML, and notes where the part that changes lies. */
final class TermWriter {
  private static final Fixity COMPOSITION = Fixities.initial().of("o");

  private final Text out = new Text();
  private final Binders binders;
  private final PatternWriter patterns;
  private final Tools tools;
  private final ValueWriter values;
  private final int room;
  private final @Nullable Term changing;
  private int start;
  private int end;

  /**
   * @param room how many characters a value may take, or a part that is not being evaluated
   */
  TermWriter(Tools tools, int room, @Nullable Term changing) {
    this.tools = tools;
    this.binders = new Binders(tools.names());
    this.patterns = new PatternWriter(out, tools.names(), binders);
    this.room = room;
    this.changing = changing;
    this.values = new ValueWriter(out, tools, this::function);
  }

  ValueWriter values() {
    return values;
  }

  Line line(Rewriter.View view) {
    out.add(view.whole() ? "" : Text.MORE + " ");
    write(view.term(), view.whole() ? ANY : ATOM);
    out.add(view.whole() ? "" : " " + Text.MORE);
    return new Line(out.toString(), start, end, "");
  }

  /** Whether the line has to be written again, since a variable in it has just been renamed. */
  boolean renames() {
    return binders.rename(out.toString());
  }

  String contents(Value cell) {
    out.within(room, () -> values.contents(cell, ANY));
    return out.toString();
  }

  @SuppressWarnings("ReferenceEquality") // Equal terms may stand in other places.
  private boolean isChanging(Term term) {
    return term == changing;
  }

  private void write(Term term, int needed) {
    int from = out.length();
    int level = ATOM;
    Value value = term instanceof Value given ? given : shownAs(term);
    if (value != null) {
      int named = values.cells().size();
      out.within(room, () -> values.write(value, needed));
      if (Names.isCell(value.object()) && values.cells().size() > named) {
        binders.free(out.since(from));
      }
    } else if (out.isFull()) {
      out.add(Text.MORE);
    } else {
      Phrase phrase = (Phrase) term;
      level = level(phrase);
      int inside = Text.fits(level, needed) ? needed : ANY;
      out.enclosed(level, needed, () -> phrase(phrase, inside));
    }
    if (isChanging(term) && end == 0) {
      int parenthesis = Text.fits(level, needed) ? 0 : 1;
      start = from + parenthesis;
      end = out.length() - parenthesis;
    }
  }

  /** Writes a part that is not being evaluated yet. */
  private void later(Exp exp, Scope scope, int needed) {
    out.within(room, () -> write(Phrase.of(exp, scope), needed));
  }

  private int level(Phrase phrase) {
    Exp exp = phrase.exp();
    if (exp instanceof Exp.Fn || exp instanceof Exp.Case || exp instanceof Exp.Handle) {
      return ANY;
    } else if (exp instanceof Exp.If || exp instanceof Exp.While || exp instanceof Exp.Raise) {
      return BEFORE_RULE;
    } else if (exp instanceof Exp.OrElse) {
      return ORELSE;
    } else if (exp instanceof Exp.AndAlso) {
      return Text.ANDALSO;
    } else if (exp instanceof Exp.Infix infix && isInfix(phrase, infix)) {
      return Text.level(infix.fixity());
    }
    return exp instanceof Exp.Apply || exp instanceof Exp.Infix ? APPLICATION : ATOM;
  }

  /** False where the operator is a variable that has been replaced by another function. */
  private static boolean isInfix(Phrase phrase, Exp.Infix infix) {
    Value local = phrase.scope().local(infix.operator());
    if (local == null || !infix.operator().status().equals(Status.VARIABLE)) {
      return true;
    }
    FunctionSource source = Functions.source(local.object());
    return source != null
        && source.name() != null
        && source.name().name().equals(infix.operator().ref().name());
  }

  /**
   * @param tail the level that the phrase's last part needs, if nothing closes the phrase
   */
  private void phrase(Phrase phrase, int tail) {
    Exp exp = phrase.exp();
    Scope scope = phrase.scope();
    List<Term> operands = phrase.operands();
    if (exp instanceof Exp.Var variable) {
      out.add(name(variable, scope));
    } else if (exp instanceof Exp.Constant constant) {
      out.add(ValueWriter.constant(constant.value(), constant.type()));
    } else if (exp instanceof Exp.Selector selector) {
      out.add("#" + selector.label());
    } else if (exp instanceof Exp.Tuple) {
      all("(", ")", operands);
    } else if (exp instanceof Exp.ListExp) {
      all("[", "]", operands);
    } else if (exp instanceof Exp.RecordExp record) {
      out.fields(
          record.fields().stream().map(Field::label).toList(), i -> write(operands.get(i), ANY));
    } else if (exp instanceof Exp.Apply apply) {
      application(apply, operands.get(0), operands.get(1));
    } else if (exp instanceof Exp.Infix infix) {
      infix(phrase, infix);
    } else if (exp instanceof Exp.Fn fn) {
      rules("fn ", MatchRows.of(fn.match()), scope);
    } else if (exp instanceof Exp.Let let) {
      binders.within(() -> let(phrase, let));
    } else if (exp instanceof Exp.While loop) {
      out.add("while ");
      later(loop.condition(), scope, ANY);
      out.add(" do ");
      later(loop.body(), scope, tail);
    } else {
      control(exp, operands.get(0), scope, tail);
    }
  }

  /** Writes a phrase that has one operand, which decides what comes next. */
  private void control(Exp exp, Term operand, Scope scope, int tail) {
    if (exp instanceof Exp.If choice) {
      out.add("if ");
      write(operand, ORELSE);
      out.add(" then ");
      later(choice.whenTrue(), scope, BEFORE_RULE);
      out.add(" else ");
      later(choice.whenFalse(), scope, tail);
    } else if (exp instanceof Exp.AndAlso both) {
      write(operand, Text.ANDALSO);
      out.add(" andalso ");
      later(both.right(), scope, Text.ANDALSO);
    } else if (exp instanceof Exp.OrElse either) {
      write(operand, ORELSE);
      out.add(" orelse ");
      later(either.right(), scope, ORELSE);
    } else if (exp instanceof Exp.Case cases) {
      out.add("case ");
      write(operand, ORELSE);
      rules(" of ", MatchRows.of(cases.match()), scope);
    } else if (exp instanceof Exp.Handle handle) {
      write(operand, ORELSE);
      rules(" handle ", MatchRows.of(handle.match()), scope);
    } else if (exp instanceof Exp.Sequence sequence) {
      List<Exp> rest = sequence.items().subList(1, sequence.items().size());
      out.add("(");
      write(operand, ANY);
      out.within(
          room,
          () -> out.separated("; ", "; ", ")", rest.size(), i -> later(rest.get(i), scope, ANY)));
    } else {
      out.add("raise ");
      write(operand, ORELSE);
    }
  }

  /** The value that a variable is shown as; null for any other term. */
  private @Nullable Value shownAs(Term term) {
    return term instanceof Phrase phrase
            && phrase.exp() instanceof Exp.Var variable
            && variable.status().equals(Status.VARIABLE)
            && phrase.scope().binds(variable)
        ? tools.withoutStep(variable, phrase.scope())
        : null;
  }

  private String name(Exp.Var variable, Scope scope) {
    String renamed =
        variable.ref() instanceof Ref.Bound bound ? tools.names().renamed(bound.symbol()) : null;
    if (variable.status().equals(Status.VARIABLE) && scope.binds(variable)) {
      return binders.free(
          renamed != null
              ? renamed
              : tools.names().of(variable, tools.lookUp(variable, scope).object()));
    }
    return renamed != null
        ? renamed
        : (variable.fixity().isInfix() ? "op " : "") + Names.written(variable);
  }

  private void all(String open, String close, List<Term> items) {
    out.separated(open, ", ", close, items.size(), i -> write(items.get(i), ANY));
  }

  private void application(Exp.Apply apply, Term function, Term argument) {
    if (apply.function() instanceof Exp.Var head
        && head.status().equals(Status.Constructor.VECTOR)) {
      out.add("#");
    } else {
      int from = out.length();
      write(function, APPLICATION);
      out.add(out.since(from).equals("!") ? "" : " ");
    }
    write(argument, ATOM);
  }

  private void infix(Phrase phrase, Exp.Infix infix) {
    List<Term> operands = phrase.operands();
    if (isInfix(phrase, infix)) {
      out.infix(
          Names.written(infix.operator()),
          infix.fixity(),
          ANY,
          level -> write(operands.get(0), level),
          level -> write(operands.get(2), level));
    } else {
      write(operands.get(1), APPLICATION);
      all(" (", ")", List.of(operands.get(0), operands.get(2)));
    }
  }

  private void rules(String keyword, MatchRows match, Scope scope) {
    List<MatchRows.Row> rows = match.rows();
    out.within(
        room,
        () ->
            out.separated(
                keyword,
                " | ",
                "",
                rows.size(),
                i -> binders.within(() -> rule(rows.get(i), scope, i + 1 < rows.size()))));
  }

  private void rule(MatchRows.Row row, Scope scope, boolean followed) {
    patterns.write(row.pats().get(0), ANY);
    out.add(" => ");
    later(row.body(), scope, followed ? BEFORE_RULE : ANY);
  }

  private void let(Phrase phrase, Exp.Let let) {
    List<Dec> decs = let.decs();
    out.add("let");
    int from = out.length();
    if (!phrase.operands().isEmpty()) {
      bindings((Dec.Val) decs.get(0), phrase.operands(), phrase.scope());
    } else if (!decs.isEmpty()) {
      out.within(room, () -> declaration(decs.get(0), phrase.scope()));
    }
    // While other declarations are left, the first is what goes.
    if (isChanging(phrase) && decs.size() > 1) {
      start = from + 1;
      end = out.length();
    }
    out.within(
        room,
        () ->
            out.separated(
                "", "", "", decs.size() - 1, i -> declaration(decs.get(i + 1), phrase.scope())));
    out.add(" in ");
    later(let.body(), phrase.scope(), ANY);
    out.add(" end");
  }

  private void bindings(Dec.Val val, List<Term> evaluated, Scope scope) {
    List<ValBind> binds = val.binds();
    List<Symbol> bound = new ArrayList<>();
    for (int i = 0; i < binds.size(); i++) {
      out.add(i == 0 ? " val " : " and ");
      Pat pat = binds.get(i).pat();
      bound.addAll(binders.within(() -> patterns.write(pat, ANY)));
      out.add(" = ");
      if (i < evaluated.size()) {
        write(evaluated.get(i), ANY);
      } else {
        later(binds.get(i).exp(), scope, ANY);
      }
    }
    bound.forEach(binders::bind);
  }

  private void declaration(Dec dec, Scope scope) {
    if (dec instanceof Dec.Val val) {
      bindings(val, List.of(), scope);
    } else if (dec instanceof Dec.Fun fun) {
      fun.binds().forEach(function -> binders.bind(function.symbol()));
      out.separated(
          " fun ", " and ", "", fun.binds().size(), i -> clauses(fun.binds().get(i), scope));
    } else {
      out.add(" " + dec.span().text().replaceAll("\\s+", " "));
    }
  }

  private void clauses(FunBind function, Scope scope) {
    List<FunBind.Clause> clauses = function.clauses();
    out.separated(
        "",
        " | ",
        "",
        clauses.size(),
        i -> {
          out.add(
              (function.fixity().isInfix() ? "op " : "")
                  + tools.names().spelling(function.symbol()));
          binders.within(() -> clause(clauses.get(i), scope, i + 1 < clauses.size()));
        });
  }

  private void clause(FunBind.Clause clause, Scope scope, boolean followed) {
    for (Pat pat : clause.arguments()) {
      out.add(" ");
      patterns.write(pat, ATOM);
    }
    out.add(" = ");
    later(clause.body(), scope, followed ? BEFORE_RULE : ANY);
  }

  /** Writes a function by its name if it has one, and otherwise as what made it. */
  private void function(Value value, int needed) {
    Object function = value.object();
    FunctionSource source = Functions.source(function);
    Functions.Call call = tools.functions().call(value);
    String name =
        value.name() != null
            ? value.name()
            : source != null && source.name() != null
                ? tools.names().of(source.name().name(), function)
                : tools.names().known(function);
    String renamed = source == null ? null : tools.names().renamed(source.name());
    if (name != null) {
      out.add(binders.free(renamed != null ? renamed : name));
    } else if (source != null) {
      Scope scope = tools.functions().scope(source, value, tools.names());
      out.enclosed(ANY, needed, () -> rules("fn ", source.rows(), scope));
    } else if (function instanceof Composition both) {
      out.infix(
          "o",
          COMPOSITION,
          needed,
          level -> write(Value.untyped(both.outer()), level),
          level -> write(Value.untyped(both.inner()), level));
    } else if (call.arguments().isEmpty()) {
      String text = ((Procedure) function).text();
      out.enclosed(text == null ? ATOM : ANY, needed, () -> out.add(text == null ? "fn" : text));
    } else {
      out.enclosed(
          APPLICATION,
          needed,
          () -> {
            write(call.function(), APPLICATION);
            for (Value argument : call.arguments()) {
              out.add(" ");
              write(argument, ATOM);
            }
          });
    }
  }
}
