package smltocoq.translate.recursion.group;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.names.Spelling;

/** Functions that call one another, and the questions that every rung asks about their calls. */
public record RecursiveGroup(List<Fun> functions) {
  /** The position of the function among the members, or -1. */
  public int indexOf(@Nullable Global global) {
    for (int i = 0; i < functions.size(); i++) {
      if (functions.get(i).global() == global) {
        return i;
      }
    }
    return -1;
  }

  public int size() {
    return functions.size();
  }

  public Fun get(int index) {
    return functions.get(index);
  }

  public boolean isMember(Expr expression) {
    return expression instanceof Expr.Ref ref && indexOf(ref.global()) >= 0;
  }

  public boolean isCalledIn(Expr expression) {
    return expression.contains(this::isMember);
  }

  /** Whether it has variables that were refs or arrays in the SML. */
  public boolean isImperative() {
    List<Pat> patterns = new ArrayList<>();
    for (Fun fun : functions) {
      fun.clauses().forEach(clause -> patterns.addAll(clause.patterns()));
      fun.forEach(e -> patterns.addAll(Exprs.patternsOf(e)));
    }
    return patterns.stream().flatMap(p -> p.variables().stream()).anyMatch(Local::isRebound);
  }

  public RecursiveGroup map(UnaryOperator<Fun> change) {
    return new RecursiveGroup(functions.stream().map(change).toList());
  }

  /** A name for one definition that stands for all the members. */
  public String jointName() {
    return functions.stream()
        .limit(3)
        .map(fun -> Spelling.identifier(fun.global().name()))
        .collect(Collectors.joining("_"));
  }

  /** The members' names, quoted, for a sentence. */
  public String quoted() {
    return functions.stream()
        .map(fun -> "`" + fun.global().name() + "`")
        .collect(Collectors.joining(", "));
  }

  /** The comments and the extent of all the members. */
  public Origin origin() {
    List<String> comments =
        functions.stream().flatMap(fun -> fun.origin().comments().stream()).toList();
    return new Origin(get(0).origin().span(), comments);
  }

  /** A use of {@code joint} inside {@code member}, whose type may have fewer variables. */
  public static Expr instance(Global joint, Fun member) {
    Map<TyVar, Ty> unused = new HashMap<>();
    joint.type().variables().forEach(variable -> unused.put(variable, Builtins.INT));
    member.global().type().variables().forEach(unused::remove);
    return Exprs.ref(joint, joint.type().substitute(unused));
  }

  /** A generated function beside each member, named with a suffix. */
  public List<Global> companions(String suffix, Function<Fun, Ty> type) {
    return functions.stream()
        .map(
            fun ->
                Global.generated(
                    Spelling.identifier(fun.global().name()) + suffix, type.apply(fun)))
        .toList();
  }

  /** The member's clauses as those of its companion, calling the companions of the others. */
  public List<Rule> clausesAmong(List<Global> companions, int member) {
    return get(member)
        .mapBodies(
            body ->
                replaceMembers(
                    body, ref -> Exprs.ref(companions.get(indexOf(ref.global())), ref.type())))
        .clauses();
  }

  /** {@code expression} with {@code replacement} of each mention of a member. */
  public Expr replaceMembers(Expr expression, Function<Expr.Ref, Expr> replacement) {
    return expression instanceof Expr.Ref ref && isMember(ref)
        ? replacement.apply(ref)
        : expression.map(child -> replaceMembers(child, replacement));
  }
}
