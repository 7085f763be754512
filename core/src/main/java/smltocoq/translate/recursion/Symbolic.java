package smltocoq.translate.recursion;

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

/** Evaluates expressions to {@link Value}s. What coq-lib's tactic cannot see into is unknown. */
final class Symbolic implements Expr.Visitor<Value> {
  private static final int LONGEST_LIST = 16;
  private static final int WIDEST_TUPLE = 9;

  private final Values values;
  private final Group group;
  private final Map<Local, Value> variables = new HashMap<>();

  Symbolic(Values values, Group group) {
    this.values = values;
    this.group = group;
  }

  /** Whether the type is a record, or a tuple that has selectors in Coq. */
  static boolean isProduct(Ty type) {
    Ty head = type.head();
    int width = head.parts().size();
    return head instanceof Ty.Fields
        || (head instanceof Ty.Tuple && width > 0 && width <= WIDEST_TUPLE);
  }

  Value of(Expr expression) {
    return expression.accept(this);
  }

  void bind(Local local, Value value) {
    variables.put(local, value);
  }

  /** Binds the pattern's variables to values of which nothing is known. */
  void forget(Collection<Local> locals) {
    locals.forEach(local -> bind(local, Values.unknown(local.type())));
  }

  @Override
  public Value literal(Expr.Lit e) {
    if (e.constant() instanceof Constant.Whole whole && e.type().is(Builtins.INT.def())) {
      return values.of(Value.Kind.LITERAL, whole.value(), List.of(), e.type());
    }
    return e.constant() instanceof Constant.Text text && e.type().is(Builtins.STRING.def())
        ? values.of(Value.Kind.LITERAL, text.bytes(), List.of(), e.type())
        : Values.unknown(e.type());
  }

  @Override
  public Value variable(Expr.Var e) {
    return variables.computeIfAbsent(e.local(), local -> Values.unknown(local.type()));
  }

  @Override
  public Value reference(Expr.Ref e) {
    return call(e, List.of(), e.type());
  }

  @Override
  public Value application(Expr.App e) {
    Call call = Call.of(e);
    List<Expr> arguments = call.arguments();
    if (call.head() instanceof Expr.Select select && arguments.size() == 1) {
      return isProduct(select.product())
          ? values.part(of(arguments.get(0)), select.index())
          : Values.unknown(e.type());
    }
    return call.head() instanceof Expr.Ref ref
        ? call(ref, arguments, e.type())
        : Values.unknown(e.type());
  }

  private Value call(Expr.Ref ref, List<Expr> arguments, Ty type) {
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
      return Values.unknown(type);
    }
    List<Value> parts = arguments.stream().map(this::of).toList();
    if (global.kind() == Global.Kind.CONSTRUCTOR) {
      return values.of(Value.Kind.BUILT, global.name(), parts, type);
    }
    BasisEntry member = Library.member(ref);
    return member != null && member.lengthFact().arguments() == parts.size()
        ? values.basis(global.name(), member, parts, type)
        : values.of(Value.Kind.CALL, global, parts, type);
  }

  @Override
  public Value product(Expr.Product e) {
    List<String> order = e.type().head() instanceof Ty.Fields f ? f.labels() : List.of();
    List<Value> parts = new ArrayList<>();
    for (int i = 0; i < e.children().size(); i++) {
      parts.add(of(e.children().get(order.isEmpty() ? i : e.labels().indexOf(order.get(i)))));
    }
    return values.product(parts, e.type());
  }

  @Override
  public Value list(Expr.ListOf e) {
    if (e.children().size() > LONGEST_LIST) {
      return Values.unknown(e.type());
    }
    Value list = values.of(Value.Kind.BUILT, Values.NIL, List.of(), e.type());
    Ty pair = Families.argument(Builtins.CONS, e.type());
    for (int i = e.children().size() - 1; i >= 0; i--) {
      Value cell = values.product(List.of(of(e.children().get(i)), list), pair);
      list = values.of(Value.Kind.BUILT, Values.CONS, List.of(cell), e.type());
    }
    return list;
  }

  @Override
  public Value conditional(Expr.If e) {
    return group.isCalledIn(e)
        ? Values.unknown(e.type())
        : values.choice(of(e.condition()), of(e.yes()), of(e.no()));
  }

  @Override
  public Value logic(Expr.Logic e) {
    return conditional(Branches.asConditional(e));
  }

  @Override
  public Value let(Expr.Let e) {
    if (e.bind() || !(e.pattern() instanceof Pat.Var name)) {
      return Values.unknown(e.type());
    }
    bind(name.local(), of(e.value()));
    return of(e.body());
  }

  @Override
  public Value typed(Expr.Typed e) {
    return of(e.body());
  }

  @Override
  public Value selector(Expr.Select e) {
    return Values.unknown(e.type());
  }

  @Override
  public Value function(Expr.Fn e) {
    return Values.unknown(e.type());
  }

  @Override
  public Value match(Expr.Case e) {
    return Values.unknown(e.type());
  }

  @Override
  public Value raise(Expr.Raise e) {
    return Values.unknown(e.type());
  }

  @Override
  public Value handle(Expr.Handle e) {
    return Values.unknown(e.type());
  }

  @Override
  public Value failure(Expr.Fail e) {
    return Values.unknown(e.type());
  }

  @Override
  public Value formed(Expr.Formed e) {
    return Values.unknown(e.type());
  }
}
