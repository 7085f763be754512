package smltocoq.induction.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import smltocoq.induction.terms.Datatype.Constructor;
import smltocoq.induction.terms.Definitions;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;

/** Gives out names for variables and hypotheses that hide nothing which a script may mention. */
public final class LocalNames {
  private final Definitions definitions;
  private final Set<String> taken = new HashSet<>();

  public LocalNames(Definitions definitions) {
    this.definitions = definitions;
  }

  /** Avoids the names of a goal's context too. */
  public static LocalNames in(Sequent sequent) {
    LocalNames names = new LocalNames(sequent.definitions());
    for (Var variable : sequent.variables()) {
      names.taken.add(variable.name());
      variable.type().addVariables(names.taken);
    }
    sequent.hypotheses().forEach(each -> names.taken.add(each.name()));
    return names;
  }

  /** Whether a name could be given out. If so, it now has been. */
  boolean take(String name) {
    return definitions.function(Symbol.function(name)) == null
        && !definitions.datatypes().containsKey(name)
        && definitions.datatypes().values().stream()
            .flatMap(type -> type.constructors().stream())
            .noneMatch(each -> each.symbol().name().equals(name))
        && taken.add(name);
  }

  /** The stem, or the stem with a number. */
  public String like(String stem) {
    String name = stem;
    for (int i = 1; !take(name); i++) {
      name = stem + i;
    }
    return name;
  }

  /** A name with the same letters and a higher number, since Coq gives instances the lower ones. */
  public String after(String name) {
    String stem = name.replaceFirst("\\d{1,4}$", "");
    int number = stem.equals(name) ? 0 : Integer.parseInt(name.substring(stem.length()));
    do {
      number++;
    } while (!take(stem + number));
    return stem + number;
  }

  /** A variable with a name that is customary for its type. */
  public Var variable(Type type) {
    List<String> customary = customary(type);
    for (String name : customary) {
      if (take(name)) {
        return new Var(name, type);
      }
    }
    return new Var(like(customary.get(0)), type);
  }

  private List<String> customary(Type type) {
    if (type.is(Type.LIST)) {
      return List.of("xs", "ys", "zs", "ws");
    } else if (type.is(Type.ARROW)) {
      return List.of("f", "g", "h");
    } else if (type.equals(Type.BOOL)) {
      return List.of("b", "c");
    } else if (type.is(Type.PRODUCT)) {
      return List.of("p", "q");
    }
    List<Constructor> constructors = definitions.constructors(type);
    if (constructors.stream().anyMatch(each -> each.fields().equals(List.of(type)))) {
      return List.of("n", "m", "k", "j");
    }
    return constructors.isEmpty() ? List.of("x", "y", "z", "w") : List.of("t", "u", "v");
  }

  /** A term of new variables for each constructor of a type, with its tuples taken apart. */
  public List<Term> cases(Term subject) {
    List<Term> cases = new ArrayList<>();
    for (Constructor constructor : definitions.constructors(subject.type())) {
      LocalNames names = new LocalNames(definitions);
      names.taken.addAll(taken);
      List<Term> fields = new ArrayList<>();
      for (Type field : constructor.fields()) {
        fields.add(
            names.field(
                field, subject, Collections.frequency(parts(constructor), subject.type()) == 1));
      }
      cases.add(new Call(constructor.symbol(), List.copyOf(fields), subject.type()));
    }
    return cases;
  }

  /** The types of a constructor's fields, with the parts of each tuple in its place. */
  public static List<Type> parts(Constructor constructor) {
    List<Type> parts = new ArrayList<>(constructor.fields());
    for (int i = 0; i < parts.size(); ) {
      if (parts.get(i) instanceof Type.Named pair && pair.is(Type.PRODUCT)) {
        parts.remove(i);
        parts.addAll(i, pair.arguments());
      } else {
        i++;
      }
    }
    return parts;
  }

  /** The only recursive part inherits the name of the variable that is taken apart. */
  private Term field(Type type, Term subject, boolean linear) {
    if (type.is(Type.PRODUCT)) {
      return Term.pair(
          field(type.argument(0), subject, linear), field(type.argument(1), subject, linear));
    } else if (subject instanceof Var whole && type.equals(whole.type())) {
      return linear ? whole : new Var(numbered(whole.name()), type);
    }
    return variable(type);
  }

  private String numbered(String stem) {
    taken.add(stem);
    return like(stem);
  }
}
