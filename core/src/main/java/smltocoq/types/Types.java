package smltocoq.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Common types, and questions about types. All of them look through abbreviations. */
public final class Types {
  public static final Type INT = TyName.INT.apply();
  public static final Type WORD = TyName.WORD.apply();
  public static final Type REAL = TyName.REAL.apply();
  public static final Type CHAR = TyName.CHAR.apply();
  public static final Type STRING = TyName.STRING.apply();
  public static final Type BOOL = TyName.BOOL.apply();
  public static final Type EXN = TyName.EXN.apply();
  public static final Type UNIT = Type.Rec.tuple(List.of());
  public static final Type UNDETERMINED = TyName.UNDETERMINED.apply();

  private Types() {}

  public static Type list(Type element) {
    return TyName.LIST.apply(element);
  }

  public static Type pair(Type first, Type second) {
    return Type.Rec.tuple(List.of(first, second));
  }

  /** The types directly inside a type; for an abbreviation, its expansion. */
  public static List<Type> parts(Type type) {
    Type resolved = type.resolved();
    if (resolved instanceof Type.App app) {
      return app.arguments();
    } else if (resolved instanceof Type.Rec rec) {
      return rec.types();
    } else if (resolved instanceof Type.Arrow arrow) {
      return List.of(arrow.from(), arrow.to());
    } else if (resolved instanceof Type.Alias alias) {
      return List.of(alias.expansion());
    }
    return List.of();
  }

  /** Visits the head of each part of a type from left to right, a shared part only once. */
  public static void forEach(Type type, Consumer<Type> action) {
    forEach(type, action, Collections.newSetFromMap(new IdentityHashMap<>(8)));
  }

  private static void forEach(Type type, Consumer<Type> action, Set<Type> seen) {
    Type head = type.head();
    if (seen.add(head)) {
      action.accept(head);
      for (Type part : parts(head)) {
        forEach(part, action, seen);
      }
    }
  }

  /** The type variables in order of first occurrence. */
  public static List<Type.Var> variables(Type type) {
    List<Type.Var> found = new ArrayList<>();
    forEach(
        type,
        part -> {
          if (part instanceof Type.Var variable) {
            found.add(variable);
          }
        });
    return found;
  }

  /** The type names in order of first occurrence. */
  public static Set<TyName> names(Type type) {
    Set<TyName> found = new LinkedHashSet<>();
    forEach(
        type,
        part -> {
          if (part instanceof Type.App app) {
            found.add(app.name());
          }
        });
    return found;
  }

  /** Whether two references are to one node, which spares a walk over shared parts. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean identical(Type a, Type b) {
    return a == b;
  }

  /** Whether two heads have the same outermost form, so that their parts correspond. */
  public static boolean sameShape(Type a, Type b) {
    if (a instanceof Type.App x && b instanceof Type.App y) {
      return x.name() == y.name();
    }
    if (a instanceof Type.Rec x && b instanceof Type.Rec y) {
      return x.labels().equals(y.labels());
    }
    return a instanceof Type.Arrow && b instanceof Type.Arrow;
  }

  public static boolean same(Type first, Type second) {
    Type a = first.head();
    Type b = second.head();
    if (identical(a, b)) {
      return true;
    }
    if (!sameShape(a, b)) {
      return false;
    }
    List<Type> left = parts(a);
    List<Type> right = parts(b);
    return IntStream.range(0, left.size()).allMatch(i -> same(left.get(i), right.get(i)));
  }

  /** For each variable of a general type, the part of an instance that stands in its place. */
  public static Map<Type.Var, Type> match(Type general, Type instance) {
    Map<Type.Var, Type> found = new LinkedHashMap<>();
    match(general, instance, found);
    return found;
  }

  private static void match(Type general, Type instance, Map<Type.Var, Type> found) {
    Type head = general.head();
    if (head instanceof Type.Var variable) {
      found.putIfAbsent(variable, instance.resolved());
    } else if (sameShape(head, instance.head())) {
      List<Type> left = parts(head);
      List<Type> right = parts(instance.head());
      for (int i = 0; i < left.size(); i++) {
        match(left.get(i), right.get(i), found);
      }
    }
  }

  /** Whether a type admits equality (Definition 4.4), given which of its variables do. */
  public static boolean admitsEquality(Type type, Predicate<Type.Var> variables) {
    Type head = type.head();
    if (head instanceof Type.Var variable) {
      return variables.test(variable);
    }
    if (head instanceof Type.App app && app.name().equality() != TyName.Equality.WITH_ARGUMENTS) {
      return app.name().admitsEquality();
    }
    return !(head instanceof Type.Arrow)
        && parts(head).stream().allMatch(part -> admitsEquality(part, variables));
  }

  public static boolean admitsEquality(Type type) {
    return admitsEquality(type, Type.Var::isEquality);
  }
}
