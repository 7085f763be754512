package smltocoq.elaborate.unify;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.types.Constraint;
import smltocoq.types.NumberTypes;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** One unification, with the constraints of equality, overloading, flexible records and scope. */
final class Unifier {
  private final InferenceState inference;
  private final Span span;
  private int size;

  Unifier(InferenceState inference, Span span) {
    this.inference = inference;
    this.span = span;
  }

  @Nullable Clash unify(Type expected, Type found) {
    inference.budget().spend(1, span);
    Type left = expected.head();
    Type right = found.head();
    if (Types.identical(left, right)) {
      return null;
    }
    if (left instanceof Type.Unknown unknown) {
      return right instanceof Type.Unknown other ? merge(unknown, other) : solve(unknown, found);
    }
    if (right instanceof Type.Unknown unknown) {
      return solve(unknown, expected);
    }
    if (!Types.sameShape(left, right)) {
      return new Clash.Different(left, right);
    }
    List<Type> expectedParts = Types.parts(left);
    List<Type> foundParts = Types.parts(right);
    Clash clash = null;
    for (int i = 0; clash == null && i < expectedParts.size(); i++) {
      clash = unify(expectedParts.get(i), foundParts.get(i));
    }
    return clash;
  }

  private @Nullable Clash solve(Type.Unknown unknown, Type type) {
    Constraint known = unknown.constraint();
    Type head = type.head();
    if (!known.overloads().isEmpty()
        && !(head instanceof Type.App app && known.overloads().contains(app.name()))) {
      return known.equality() && head.is(TyName.REAL)
          ? new Clash.NoEquality(head)
          : new Clash.NotOverloaded(known.overloads(), head);
    }
    Clash clash = impose(unknown, known, type);
    Map<String, Type> fields = known.fields();
    if (clash == null && fields != null) {
      clash =
          head instanceof Type.Rec rec
              ? unifyFields(fields, rec)
              : new Clash.Different(unknown, head);
    }
    if (clash == null) {
      // An int constant does not take on the abbreviation of the place where it is used.
      unknown.solve(known.overloads().equals(NumberTypes.INTS) ? head : type.resolved());
    }
    return clash;
  }

  private @Nullable Clash unifyFields(Map<String, Type> fields, Type.Rec rec) {
    for (Map.Entry<String, Type> field : fields.entrySet()) {
      int index = rec.indexOf(field.getKey());
      Clash clash =
          index < 0
              ? new Clash.NoField(field.getKey(), rec)
              : unify(field.getValue(), rec.types().get(index));
      if (clash != null) {
        return clash;
      }
    }
    return null;
  }

  private @Nullable Clash merge(Type.Unknown first, Type.Unknown second) {
    Clash clash = impose(first, first.constraint(), second);
    if (clash == null) {
      clash = impose(second, second.constraint(), first);
    }
    if (clash != null) {
      return clash;
    }
    Constraint one = first.constraint();
    Constraint other = second.constraint();
    List<TyName> overloads = one.overloads().isEmpty() ? other.overloads() : one.overloads();
    if (!one.overloads().isEmpty() && !other.overloads().isEmpty()) {
      overloads = overloads.stream().filter(other.overloads()::contains).toList();
      if (overloads.isEmpty()) {
        return new Clash.NotOverloaded(one.overloads(), second);
      }
    }
    Map<String, Type> fields = one.fields() == null ? other.fields() : one.fields();
    if (fields != null && !overloads.isEmpty()) {
      return new Clash.Different(first, second);
    }
    if (one.fields() != null && other.fields() != null) {
      fields = new LinkedHashMap<>(one.fields());
      for (Map.Entry<String, Type> field : other.fields().entrySet()) {
        Type earlier = fields.putIfAbsent(field.getKey(), field.getValue());
        clash = earlier == null ? null : unify(earlier, field.getValue());
        if (clash != null) {
          return clash;
        }
      }
    }
    first.constrain(new Constraint(one.birth(), one.equality(), overloads, fields));
    second.solve(first);
    return null;
  }

  /** Passes an unknown's age and equality on to the type that is to replace it. */
  private @Nullable Clash impose(Type.Unknown unknown, Constraint known, Type type) {
    size = 0;
    Clash clash = restrict(unknown, known.birth(), known.equality(), type);
    inference.budget().spend(size, span);
    return clash;
  }

  private @Nullable Clash restrict(Type.Unknown unknown, int birth, boolean equality, Type type) {
    if (++size > Budget.TYPE_SIZE) {
      throw Budget.typeTooLarge(span);
    }
    Type head = type.head();
    if (Types.identical(head, unknown)) {
      return new Clash.Circular();
    }
    if (inference.birthOf(head) > birth) {
      return new Clash.Escape(head);
    }
    if (equality && Equalities.rulesOut(head)) {
      return new Clash.NoEquality(head);
    }
    Collection<Type> parts =
        head instanceof Type.Unknown inner ? tighten(inner, birth, equality) : Types.parts(head);
    for (Type part : parts) {
      Clash clash = restrict(unknown, birth, equality && !Equalities.isAssured(head), part);
      if (clash != null) {
        return clash;
      }
    }
    return null;
  }

  /** Gives the types of the fields that the unknown is known to have. */
  private static Collection<Type> tighten(Type.Unknown unknown, int birth, boolean equality) {
    Constraint known = unknown.constraint();
    if (birth < known.birth() || (equality && !known.equality())) {
      List<TyName> overloads = known.overloads();
      unknown.constrain(
          new Constraint(
              Math.min(birth, known.birth()),
              equality || known.equality(),
              equality ? overloads.stream().filter(TyName::admitsEquality).toList() : overloads,
              known.fields()));
    }
    return known.fields() == null ? List.of() : known.fields().values();
  }
}
