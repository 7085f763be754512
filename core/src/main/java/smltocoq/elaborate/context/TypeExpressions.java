package smltocoq.elaborate.context;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.syntax.Ty;
import smltocoq.types.Type;
import smltocoq.types.TypeFunction;
import smltocoq.types.TypePrinter;

/** Type expressions (Definition, rules 44 to 49). */
public final class TypeExpressions implements Ty.Visitor<Type> {
  private final StaticContext context;

  TypeExpressions(StaticContext context) {
    this.context = context;
  }

  Type elaborate(Ty ty) {
    Type type = ty.accept(this);
    context.inference().budget().checkSize(type, ty.span());
    return type;
  }

  private List<Type> all(List<Ty> tys) {
    List<Type> types = new ArrayList<>(tys.size());
    for (Ty ty : tys) {
      types.add(ty.accept(this));
    }
    return List.copyOf(types);
  }

  @Override
  public Type visitVar(Ty.Var ty) {
    Type.Var variable = context.tyVars().get(ty.name());
    if (variable == null) {
      throw new SourceError(
          Cause.STATIC_SEMANTICS,
          ty.span(),
          "unbound type variable `" + ty.name() + "`",
          "a type lists its variables before its name, as in `datatype 'a tree = ...`;"
              + " an exception has none of its own");
    }
    return variable;
  }

  @Override
  public Type visitRecordTy(Ty.RecordTy ty) {
    Map<String, Type> fields = new HashMap<>();
    ty.fields().forEach(field -> fields.put(field.label().name(), field.value().accept(this)));
    return Type.Rec.of(fields);
  }

  @Override
  public Type visitTuple(Ty.Tuple ty) {
    return Type.Rec.tuple(all(ty.items()));
  }

  @Override
  public Type visitCon(Ty.Con ty) {
    List<Type> arguments = all(ty.arguments());
    TypeFunction function = context.lookup().type(ty.name()).function();
    if (function.arity() != arguments.size()) {
      throw new SourceError(
          Cause.STATIC_SEMANTICS,
          ty.span(),
          "the type `%s` takes %s, but is given %d"
              .formatted(ty.name(), arguments(function.arity()), arguments.size()),
          "it is written `"
              + new TypePrinter().printHead(function.parameters(), ty.name().toString())
              + "`");
    }
    return function.apply(arguments);
  }

  public static String arguments(int count) {
    return count + (count == 1 ? " argument" : " arguments");
  }

  @Override
  public Type visitArrow(Ty.Arrow ty) {
    return new Type.Arrow(ty.from().accept(this), ty.to().accept(this));
  }
}
