package smltocoq.translate.recursion.logic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.BasisEntry;
import smltocoq.translate.library.Library;
import smltocoq.translate.recursion.group.DatatypeFamilies;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.group.SmallExprs;

/**
 * Evaluates expressions to {@link SymbolicValue}s. What coq-lib's tactic cannot see into is
 * unknown.
 */
public final class SymbolicEvaluator implements Expr.Visitor<SymbolicValue> {
  private static final int LONGEST_LIST = 16;
  private static final int WIDEST_TUPLE = 9;

  private final SymbolicValues values;
  private final RecursiveGroup group;
  private final Map<Local, SymbolicValue> variables = new HashMap<>();

  public SymbolicEvaluator(SymbolicValues values, RecursiveGroup group) {
    this.values = values;
    this.group = group;
  }

  /** Whether the type is a record, or a tuple that has selectors in Coq. */
  public static boolean isProduct(Ty type) {
    Ty head = type.head();
    int width = head.parts().size();
    return head instanceof Ty.Fields
        || (head instanceof Ty.Tuple && width > 0 && width <= WIDEST_TUPLE);
  }

  public SymbolicValue of(Expr expression) {
    return expression.accept(this);
  }

  public void bind(Local local, SymbolicValue value) {
    variables.put(local, value);
  }

  /** Binds the pattern's variables to values of which nothing is known. */
  public void forget(Collection<Local> locals) {
    locals.forEach(local -> bind(local, SymbolicValues.unknown(local.type())));
  }

  @Override
  public SymbolicValue literal(Expr.Lit e) {
    if (e.constant() instanceof Constant.Whole whole && e.type().is(Builtins.INT.def())) {
      return values.of(SymbolicValue.Kind.LITERAL, whole.value(), List.of(), e.type());
    }
    return e.constant() instanceof Constant.Text text && e.type().is(Builtins.STRING.def())
        ? values.of(SymbolicValue.Kind.LITERAL, text.bytes(), List.of(), e.type())
        : SymbolicValues.unknown(e.type());
  }

  @Override
  public SymbolicValue variable(Expr.Var e) {
    return variables.computeIfAbsent(e.local(), local -> SymbolicValues.unknown(local.type()));
  }

  @Override
  public SymbolicValue reference(Expr.Ref e) {
    return call(e, List.of(), e.type());
  }

  @Override
  public SymbolicValue application(Expr.App e) {
    Call call = Call.of(e);
    List<Expr> arguments = call.arguments();
    if (call.head() instanceof Expr.Select select && arguments.size() == 1) {
      return isProduct(select.product())
          ? values.part(of(arguments.get(0)), select.index())
          : SymbolicValues.unknown(e.type());
    }
    return call.head() instanceof Expr.Ref ref
        ? call(ref, arguments, e.type())
        : SymbolicValues.unknown(e.type());
  }

  private SymbolicValue call(Expr.Ref ref, List<Expr> arguments, Ty type) {
    Global global = ref.global();
    boolean basis = global.home() == Global.Home.BASIS;
    // An operator that is not written between its operands is another constant in Coq.
    boolean hiddenOperands =
        basis
            && !global.same(Builtins.SOME)
            && arguments.size() == 1
            && arguments.get(0).type().head() instanceof Ty.Tuple
            && !(arguments.get(0) instanceof Expr.Product);
    if (group.isMember(ref) || hiddenOperands || type.head() instanceof Ty.Arrow) {
      return SymbolicValues.unknown(type);
    }
    List<SymbolicValue> parts = arguments.stream().map(this::of).toList();
    if (global.kind() == Global.Kind.CONSTRUCTOR) {
      return values.of(SymbolicValue.Kind.BUILT, global.name(), parts, type);
    }
    BasisEntry member = Library.member(ref);
    return member != null && member.lengthFact().arguments() == parts.size()
        ? values.basis(global.name(), member, parts, type)
        : values.of(SymbolicValue.Kind.CALL, global, parts, type);
  }

  @Override
  public SymbolicValue product(Expr.Product e) {
    List<String> order = e.type().head() instanceof Ty.Fields f ? f.labels() : List.of();
    List<SymbolicValue> parts = new ArrayList<>();
    for (int i = 0; i < e.children().size(); i++) {
      parts.add(of(e.children().get(order.isEmpty() ? i : e.labels().indexOf(order.get(i)))));
    }
    return values.product(parts, e.type());
  }

  @Override
  public SymbolicValue list(Expr.ListOf e) {
    if (e.children().size() > LONGEST_LIST) {
      return SymbolicValues.unknown(e.type());
    }
    SymbolicValue list =
        values.of(SymbolicValue.Kind.BUILT, SymbolicValues.NIL, List.of(), e.type());
    Ty pair = DatatypeFamilies.argument(Builtins.CONS, e.type());
    for (int i = e.children().size() - 1; i >= 0; i--) {
      SymbolicValue cell = values.product(List.of(of(e.children().get(i)), list), pair);
      list = values.of(SymbolicValue.Kind.BUILT, SymbolicValues.CONS, List.of(cell), e.type());
    }
    return list;
  }

  @Override
  public SymbolicValue conditional(Expr.If e) {
    return group.isCalledIn(e)
        ? SymbolicValues.unknown(e.type())
        : values.choice(of(e.condition()), of(e.yes()), of(e.no()));
  }

  @Override
  public SymbolicValue logic(Expr.Logic e) {
    return conditional(SmallExprs.asConditional(e));
  }

  @Override
  public SymbolicValue let(Expr.Let e) {
    if (e.bind() || !(e.pattern() instanceof Pat.Var name)) {
      return SymbolicValues.unknown(e.type());
    }
    bind(name.local(), of(e.value()));
    return of(e.body());
  }

  @Override
  public SymbolicValue typed(Expr.Typed e) {
    return of(e.body());
  }

  @Override
  public SymbolicValue selector(Expr.Select e) {
    return SymbolicValues.unknown(e.type());
  }

  @Override
  public SymbolicValue function(Expr.Fn e) {
    return SymbolicValues.unknown(e.type());
  }

  @Override
  public SymbolicValue match(Expr.Case e) {
    return SymbolicValues.unknown(e.type());
  }

  @Override
  public SymbolicValue raise(Expr.Raise e) {
    return SymbolicValues.unknown(e.type());
  }

  @Override
  public SymbolicValue handle(Expr.Handle e) {
    return SymbolicValues.unknown(e.type());
  }

  @Override
  public SymbolicValue failure(Expr.Fail e) {
    return SymbolicValues.unknown(e.type());
  }

  @Override
  public SymbolicValue formed(Expr.Formed e) {
    return SymbolicValues.unknown(e.type());
  }
}
