package smltocoq.elaborate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.Fixity;
import smltocoq.syntax.Id;
import smltocoq.syntax.LongId;
import smltocoq.syntax.Pat.Apply;
import smltocoq.syntax.Pat.Constant;
import smltocoq.syntax.Pat.Ident;
import smltocoq.syntax.Pat.Infix;
import smltocoq.syntax.Pat.Layered;
import smltocoq.syntax.Pat.ListPat;
import smltocoq.syntax.Pat.Or;
import smltocoq.syntax.Pat.RecordPat;
import smltocoq.syntax.Pat.Tuple;
import smltocoq.syntax.Pat.Typed;
import smltocoq.syntax.Pat.VectorPat;
import smltocoq.syntax.Pat.Wildcard;
import smltocoq.typed.Exp;
import smltocoq.typed.Field;
import smltocoq.typed.Pat;
import smltocoq.types.Binding;
import smltocoq.types.Ref;
import smltocoq.types.Scheme;
import smltocoq.types.Status;
import smltocoq.types.Symbol;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** Patterns (rules 32 to 43). One instance serves patterns that must not bind a name twice. */
final class PatternRules implements smltocoq.syntax.Pat.Visitor<Pat> {
  private final StaticContext context;
  private final Map<String, Pat.Var> bound = new LinkedHashMap<>();

  /** What the first alternative of an or-pattern bound, which the later ones bind again. */
  private final Map<String, Pat.Var> earlier;

  PatternRules(StaticContext context) {
    this(context, Map.of());
  }

  private PatternRules(StaticContext context, Map<String, Pat.Var> earlier) {
    this.context = context;
    this.earlier = earlier;
  }

  Pat infer(smltocoq.syntax.Pat pat) {
    return pat.accept(this);
  }

  Pat check(smltocoq.syntax.Pat pat, Type expected, String complaint) {
    Pat typed = infer(pat);
    context.expect(expected, typed.type(), pat.span(), complaint);
    return typed;
  }

  /** The variables bound so far, none of them polymorphic. */
  List<Binding.Value> bindings() {
    List<Binding.Value> bindings = new ArrayList<>(bound.size());
    for (Pat.Var variable : bound.values()) {
      bindings.add(variable(variable.symbol(), Scheme.mono(variable.type())));
    }
    return bindings;
  }

  static Binding.Value variable(Symbol symbol, Scheme scheme) {
    return new Binding.Value(symbol.name(), new Ref.Bound(symbol), scheme, Status.VARIABLE);
  }

  /** Binds a name as a variable, whatever it means now. */
  Pat.Var bind(Id name, Fixity fixity, Type type) {
    Pat.Var first = earlier.get(name.name());
    Symbol symbol = first == null ? new Symbol(name.name(), name.span()) : first.symbol();
    return add(new Pat.Var(symbol, fixity, type, name.span()));
  }

  private Pat.Var add(Pat.Var variable) {
    Id name = new Id(variable.symbol().name(), variable.span());
    if (bound.putIfAbsent(name.name(), variable) != null) {
      throw new SourceError(
          Cause.STATIC_SEMANTICS,
          name.span(),
          "the variable `" + name.name() + "` is bound twice",
          "a pattern cannot test that two parts are equal: use two names and compare them with `=`");
    }
    return variable;
  }

  private boolean isConstructor(String name) {
    Binding.Value value = context.lookup().findValue(name);
    return value != null && !(value.status() instanceof Status.Variable);
  }

  private Exp.Var constructor(LongId id, Fixity fixity, boolean applied) {
    Binding.Value value = context.lookup().value(id);
    if (value.status() instanceof Status.Variable) {
      throw new SourceError(
          Cause.STATIC_SEMANTICS,
          id.span(),
          "`" + id + "` is not a constructor, so it cannot be matched against",
          "a pattern is made of constructors, constants and new variables; it calls no function");
    }
    Exp.Var constructor = AtomRules.use(context, value, fixity, id.span());
    boolean takesArgument = constructor.type().head() instanceof Type.Arrow;
    if (takesArgument && !applied) {
      throw new SourceError(
          Cause.STATIC_SEMANTICS,
          id.span(),
          "the constructor `" + id + "` needs an argument in a pattern",
          "write `(" + id + " x)` or `(" + id + " _)`, with the parentheses");
    }
    if (applied && !takesArgument) {
      throw new SourceError(
          Cause.STATIC_SEMANTICS, id.span(), "the constructor `" + id + "` takes no argument");
    }
    return constructor;
  }

  @Override
  public Pat visitWildcard(Wildcard pat) {
    return new Pat.Wildcard(context.inference().fresh(), pat.span());
  }

  @Override
  public Pat visitConstant(Constant pat) {
    return new Pat.Constant(
        pat.value(), AtomRules.typeOf(context, pat.value(), pat.span()), pat.span());
  }

  @Override
  public Pat visitIdent(Ident pat) {
    LongId id = pat.id();
    if (!id.isQualified() && !isConstructor(id.name())) {
      return bind(new Id(id.name(), id.span()), pat.fixity(), context.inference().fresh());
    }
    Exp.Var constructor = constructor(id, pat.fixity(), false);
    return new Pat.Con(constructor, null, constructor.type(), pat.span());
  }

  @Override
  public Pat visitRecordPat(RecordPat pat) {
    List<Field<Pat>> fields = new ArrayList<>();
    Map<String, Type> types = new LinkedHashMap<>();
    for (var field : pat.fields()) {
      Pat value = infer(field.value());
      fields.add(new Field<>(field.label().name(), value));
      types.put(field.label().name(), value.type());
    }
    Type type =
        pat.flexible() ? context.inference().flexibleRecord(types, pat.span()) : Type.Rec.of(types);
    return new Pat.RecordPat(List.copyOf(fields), pat.flexible(), type, pat.span());
  }

  @Override
  public Pat visitTuple(Tuple pat) {
    List<Pat> items = new ArrayList<>();
    List<Type> types = new ArrayList<>();
    for (var item : pat.items()) {
      Pat typed = infer(item);
      items.add(typed);
      types.add(typed.type());
    }
    return new Pat.Tuple(List.copyOf(items), Type.Rec.tuple(types), pat.span());
  }

  @Override
  public Pat visitListPat(ListPat pat) {
    Type element = context.inference().fresh();
    List<Pat> items = new ArrayList<>();
    for (var item : pat.items()) {
      items.add(check(item, element, ExpressionRules.MIXED_LIST));
    }
    return new Pat.ListPat(List.copyOf(items), Types.list(element), pat.span());
  }

  @Override
  public Pat visitVectorPat(VectorPat pat) {
    Pat list = visitListPat(new ListPat(pat.items(), pat.span()));
    Exp.Var constructor = AtomRules.vectorOf(list.type(), pat.span());
    return new Pat.Con(constructor, list, ((Type.Arrow) constructor.type()).to(), pat.span());
  }

  @Override
  public Pat visitOr(Or pat) {
    PatternRules first = new PatternRules(context, earlier);
    List<Pat> alternatives = new ArrayList<>(List.of(first.infer(pat.alternatives().get(0))));
    Type type = alternatives.get(0).type();
    for (var alternative : pat.alternatives().subList(1, pat.alternatives().size())) {
      PatternRules later = new PatternRules(context, first.bound);
      alternatives.add(
          later.check(alternative, type, "this alternative differs in type from those before it"));
      first.requireIn(later, alternative.span());
      later.requireIn(first, alternatives.get(0).span());
      for (Pat.Var variable : later.bound.values()) {
        String name = variable.symbol().name();
        context.expect(
            Objects.requireNonNull(first.bound.get(name)).type(),
            variable.type(),
            variable.span(),
            "`" + name + "` has another type in the alternatives before this one");
      }
    }
    for (Pat.Var variable : first.bound.values()) {
      Pat.Var unused = add(variable);
    }
    return new Pat.Or(List.copyOf(alternatives), type, pat.span());
  }

  private void requireIn(PatternRules other, Span alternative) {
    for (String name : bound.keySet()) {
      if (!other.bound.containsKey(name)) {
        throw new SourceError(
            Cause.STATIC_SEMANTICS,
            alternative,
            "this alternative does not bind `" + name + "`, as another does",
            "all the alternatives of an or-pattern bind the same variables; `_` binds none");
      }
    }
  }

  @Override
  public Pat visitApply(Apply pat) {
    Exp.Var constructor = constructor(pat.constructor(), Fixity.NONFIX, true);
    Type.Arrow type = (Type.Arrow) constructor.type().head();
    Pat argument =
        check(
            pat.argument(),
            type.from(),
            "the argument of `" + pat.constructor() + "` has the wrong type");
    return new Pat.Con(constructor, argument, type.to(), pat.span());
  }

  @Override
  public Pat visitInfix(Infix pat) {
    Pat left = infer(pat.left());
    Exp.Var constructor = constructor(LongId.of(pat.constructor()), pat.fixity(), true);
    Pat right = infer(pat.right());
    Type.Arrow type = (Type.Arrow) constructor.type().head();
    context.expect(
        type.from(),
        Types.pair(left.type(), right.type()),
        pat.span(),
        "the operands of `" + pat.constructor().name() + "` have the wrong types");
    return new Pat.Infix(left, constructor, right, type.to(), pat.span());
  }

  @Override
  public Pat visitTyped(Typed pat) {
    Type type = context.type(pat.ty());
    return new Pat.Typed(annotated(pat.pat(), type), type, pat.span());
  }

  private Pat annotated(smltocoq.syntax.Pat pat, Type type) {
    return check(pat, type, "this pattern does not have the type written for it");
  }

  @Override
  public Pat visitLayered(Layered pat) {
    if (isConstructor(pat.name().name())) {
      throw new SourceError(
          Cause.STATIC_SEMANTICS,
          pat.name().span(),
          "`" + pat.name().name() + "` is a constructor, so it cannot stand before `as`");
    }
    Type type = pat.ty() == null ? context.inference().fresh() : context.type(pat.ty());
    Pat.Var variable = bind(pat.name(), Fixity.NONFIX, type);
    return new Pat.Layered(variable, annotated(pat.pat(), type), pat.span());
  }
}
