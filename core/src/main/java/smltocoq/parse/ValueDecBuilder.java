package smltocoq.parse;

import static smltocoq.parse.ParseContext.each;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import smltocoq.parse.antlr.SmlParser.ClauseContext;
import smltocoq.parse.antlr.SmlParser.ConditionContext;
import smltocoq.parse.antlr.SmlParser.ContractContext;
import smltocoq.parse.antlr.SmlParser.FunBindContext;
import smltocoq.parse.antlr.SmlParser.ValBindContext;
import smltocoq.parse.antlr.SmlParser.ValueDecContext;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.Contract;
import smltocoq.syntax.Dec;
import smltocoq.syntax.Exp;
import smltocoq.syntax.FunBind;
import smltocoq.syntax.Id;
import smltocoq.syntax.Pat;
import smltocoq.syntax.ValBind;

/** Builds {@code val} and {@code fun} declarations, and attaches their contracts. */
final class ValueDecBuilder {
  private final ParseContext scope;
  private final TyBuilder types;
  private final ExpBuilder expressions;
  private final ValueDecContext dec;

  ValueDecBuilder(ParseContext scope, ValueDecContext dec) {
    this.scope = scope;
    this.types = new TyBuilder(scope);
    this.expressions = new ExpBuilder(scope);
    this.dec = dec;
  }

  Dec build() {
    List<Id> tyVars = types.tyVars(dec.tyVarSeq());
    if (dec.VAL() != null) {
      return new Dec.Val(tyVars, valBinds(), scope.span(dec));
    }
    List<FunBind> binds = new ArrayList<>();
    for (FunBindContext bind : dec.funBind()) {
      binds.add(funBind(bind, contractOf(bind.contract(), binds.isEmpty())));
    }
    return new Dec.Fun(
        tyVars,
        Restrictions.distinct(List.copyOf(binds), FunBind::name, "function"),
        scope.span(dec));
  }

  private List<ValBind> valBinds() {
    List<ValBind> binds = new ArrayList<>();
    boolean recursive = false;
    for (ValBindContext bind : dec.valBind()) {
      recursive |= !bind.REC().isEmpty();
      Contract contract = contractOf(bind.contract(), binds.isEmpty());
      Pat pat = new PatBuilder(scope).pat(bind.pat());
      if (contract != null) {
        checkName(contract, Restrictions.withoutTypes(pat).span().text());
      }
      Span span = scope.span(bind.pat()).to(scope.span(bind.exp()));
      ValBind built = new ValBind(recursive, pat, expressions.exp(bind.exp()), contract, span);
      if (recursive) {
        Restrictions.recursiveBinding(built);
      }
      binds.add(built);
    }
    return List.copyOf(binds);
  }

  private FunBind funBind(FunBindContext bind, @Nullable Contract contract) {
    List<FunBind.Clause> clauses = each(bind.clause(), this::clause);
    FunBind.Clause first = clauses.get(0);
    String name = first.name().name();
    for (FunBind.Clause clause : clauses) {
      if (!clause.name().name().equals(name)) {
        throw new SourceError(
            Cause.SYNTAX,
            clause.name().span(),
            "this clause defines `"
                + clause.name().name()
                + "`, but the first one defines `"
                + name
                + "`",
            name.equals("-") || clause.name().name().equals("-")
                ? SyntaxErrors.NEGATION_HINT
                : "all clauses of a function repeat its name; another function starts with `fun` or `and`");
      }
      checkArity("this clause", clause.arguments(), "the first one", first);
    }
    if (contract != null) {
      checkName(contract, name);
      checkArity("this contract", contract.inputs(), "`" + name + "`", first);
    }
    Span span = first.span().to(scope.span(bind.getStop()));
    return new FunBind(first.name(), scope.fixities().of(name), clauses, contract, span);
  }

  private FunBind.Clause clause(ClauseContext clause) {
    FunctionHead head = FunctionHead.of(scope, clause.atPat());
    return new FunBind.Clause(
        head.name(),
        head.arguments(),
        head.infix(),
        types.optional(clause.ty()),
        expressions.exp(clause.exp()),
        scope.span(clause));
  }

  private static void checkArity(
      String subject, List<Pat> arguments, String model, FunBind.Clause first) {
    int count = arguments.size();
    if (count != first.arguments().size()) {
      throw new SourceError(
          Cause.SYNTAX,
          arguments.get(0).span().to(arguments.get(count - 1).span()),
          subject
              + " has "
              + count
              + (count == 1 ? " argument" : " arguments")
              + ", but "
              + model
              + " has "
              + first.arguments().size(),
          "a tuple is one argument, and a constructor with its argument needs parentheses: `f (SOME x)`");
    }
  }

  private static void checkName(Contract contract, String function) {
    if (!contract.function().name().equals(function)) {
      throw new SourceError(
          Cause.SYNTAX,
          contract.function().span(),
          "this contract is for `"
              + contract.function().name()
              + "`, but the function that follows it is `"
              + function
              + "`");
    }
  }

  /** The first binding's contract may also stand before the declaration's keyword. */
  private @Nullable Contract contractOf(@Nullable ContractContext own, boolean isFirst) {
    ContractContext leading = isFirst ? dec.contract() : null;
    if (own != null && leading != null) {
      throw new SourceError(Cause.SYNTAX, scope.span(own), "a function has at most one contract");
    }
    ContractContext contract = own == null ? leading : own;
    return contract == null ? null : contract(contract);
  }

  private Contract contract(ContractContext contract) {
    FunctionHead head = FunctionHead.of(scope, contract.atPat());
    Map<String, Exp> conditions = new HashMap<>();
    for (ConditionContext condition :
        Restrictions.distinct(contract.condition(), scope::id, "condition")) {
      conditions.put(condition.CONDITION().getText(), expressions.exp(condition.exp()));
    }
    return new Contract(
        head.name(),
        head.arguments(),
        new PatBuilder(scope).pat(contract.pat()),
        conditions.get("REQUIRES"),
        conditions.get("ENSURES"),
        conditions.get("DECREASES"),
        scope.span(contract));
  }
}
