package smltocoq.translate.datatypes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;

/**
 * The places in a container that Coq's guard checks know as parts of a datatype nested in it.
 *
 * <p>Coq enters a type only if the datatype is written in it, and the container's own occurrences
 * do not count. So in {@code Rose of 'a * 'a rose list} it knows the element, but not the list.
 */
public final class RecursivePlaces {
  private static final Ty DEAD_END = new Ty.Var(new TyVar(false));

  private final Ty.App container;
  private final Predicate<Ty> isRecursive;

  private RecursivePlaces(Ty.App container, Predicate<Ty> isRecursive) {
    this.container = container;
    this.isRecursive = isRecursive;
  }

  /**
   * The type of a constructor's argument in a value of {@code type}, with a type variable for each
   * part that Coq does not know.
   *
   * @param isRecursive the datatypes that the recursion is over
   */
  public static Ty under(Global constructor, Ty type, Predicate<Ty> isRecursive) {
    Ty.Arrow generic = (Ty.Arrow) constructor.type();
    if (type.head() instanceof Ty.App app
        && Inhabitation.isDatatype(app.def())
        && !isRecursive.test(app)) {
      return new RecursivePlaces(app, isRecursive).known(generic.parameter());
    }
    return generic.parameter().substitute(generic.result().match(type));
  }

  /** Of a type over the container's parameters. */
  private Ty known(Ty written) {
    Ty type = written.head();
    if (type instanceof Ty.Var || type.is(container.def())) {
      return container.instantiate(type);
    }
    if (type instanceof Ty.Arrow) {
      return type.map(this::known);
    }
    if (type instanceof Ty.Tuple) {
      return new Ty.Tuple(components(type.parts()));
    }
    return type.map(part -> isEntered(type) ? known(part) : DEAD_END);
  }

  /** A tuple is pairs that nest to the left, and each of them is entered or not by itself. */
  private List<Ty> components(List<Ty> parts) {
    List<Ty> known = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      boolean entered = parts.stream().limit(Math.max(i + 1, 2)).anyMatch(this::isEntered);
      known.add(entered ? known(parts.get(i)) : DEAD_END);
    }
    return known;
  }

  private boolean isEntered(Ty written) {
    Ty type = written.head();
    return type instanceof Ty.Var
        ? mentionsRecursive(container.instantiate(type))
        : !type.is(container.def()) && type.parts().stream().anyMatch(this::isEntered);
  }

  private boolean mentionsRecursive(Ty type) {
    return isRecursive.test(type) || type.head().parts().stream().anyMatch(this::mentionsRecursive);
  }
}
