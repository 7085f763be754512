package smltocoq.translate.modules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * The sort that Coq gives a type: the maximum of some universes, or {@code Set} if there are none.
 * It goes by how the type is written, so equal types can differ. Equations turns template
 * polymorphism off, so only Coq's own containers take their sort from their arguments.
 *
 * <p>A module's type must be in the sort of the module type's. Coq 8.16 tries every way to put each
 * universe of the one below some universe of the other.
 */
final class Sorts {
  /** Where a universe comes from. */
  private sealed interface Universe {}

  private record OfType(TypeDef def) implements Universe {}

  private record OfParameter(TypeDef def, int position) implements Universe {}

  private record OfField(List<String> labels, int position) implements Universe {}

  /** The sorts that do not follow from a type's definition. */
  private static final Table<TypeDef, Set<Universe>> FIXED = new Table<>();

  /** With more universes, even a module that repeats the specification has too many ways. */
  private static final int MOST_SPECIFIED = 3;

  /** Trying so many takes Coq about as long as loading the library. */
  private static final int MOST_WAYS = 3000;

  private final Output out;
  private final Set<TypeDef> seen = new HashSet<>();
  private final Set<Universe> universes = new HashSet<>();

  private Sorts(Output out) {
    this.out = out;
  }

  /** Whether Coq soon finds that the module's type is in the sort of the module type's. */
  static boolean fits(Output out, TypeDef def, TypeDef spec) {
    Set<Universe> own = of(out, def);
    Set<Universe> allowed = of(out, spec);
    return allowed.containsAll(own)
        || (allowed.size() == 1 && allowed.iterator().next() instanceof OfType)
        || (!allowed.isEmpty() && Math.pow(allowed.size() + 1, own.size() + 1) <= MOST_WAYS);
  }

  /**
   * The sentences for types that a signature specifies together. If those have many universes, each
   * is given a single one of its own. One that is in {@code Set} stays there, since Coq would
   * otherwise put it in {@code Prop} if it holds no data.
   */
  static List<Sentence> stated(Output out, List<TypeDef> specified, List<Sentence> sentences) {
    if (specified.stream().allMatch(def -> of(out, def).size() <= MOST_SPECIFIED)) {
      return sentences;
    }
    Set<String> small = new HashSet<>();
    for (TypeDef def : specified) {
      if (of(out, def).isEmpty()) {
        small.add(Names.declared(out, def));
      } else {
        FIXED.put(out, def, Set.of(new OfType(def)));
      }
    }
    return sentences.stream().map(sentence -> stated(sentence, small)).toList();
  }

  private static Sentence stated(Sentence sentence, Set<String> small) {
    if (sentence.bare() instanceof Sentence.Inductive inductive) {
      if (inductive.types().stream().anyMatch(type -> small.contains(type.name()))) {
        return sentence;
      }
      // Coq would replace a plain `Type` by the maximum.
      Term sort = Term.ref("Type@{_}");
      return new Sentence.Inductive(
          inductive.coinductive(),
          inductive.types().stream()
              .map(
                  type ->
                      new Sentence.Data(type.name(), type.parameters(), sort, type.constructors()))
              .toList());
    }
    return sentence.bare() instanceof Sentence.Definition alias && !sentence.isDerived()
        ? new Sentence.Definition(alias.name(), alias.binders(), Term.TYPE, alias.body())
        : sentence;
  }

  /** A functor's application, and {@code with Definition}, leave each type in the sort it had. */
  static void inherit(Output out, TypeDef original, TypeDef copy, ModuleDef made) {
    if (Names.isWithin(out, copy, made)) {
      FIXED.put(out, copy, of(out, original));
    }
  }

  private static Set<Universe> of(Output out, TypeDef def) {
    Sorts sorts = new Sorts(out);
    sorts.add(def);
    return sorts.universes;
  }

  private void add(TypeDef def) {
    if (!seen.add(def)) {
      return;
    }
    Set<Universe> fixed = FIXED.get(out, def);
    if (fixed != null) {
      universes.addAll(fixed);
    } else if (def.isBasis()) {
      def.self().parts().forEach(parameter -> add(parameter, def));
    } else if (def.shape() instanceof TypeDef.Opaque) {
      universes.add(new OfType(def));
    } else if (def.shape() instanceof TypeDef.Alias alias) {
      add(alias.body(), def);
    } else {
      for (Global constructor : def.constructors()) {
        if (constructor.type() instanceof Ty.Arrow arrow) {
          add(arrow.parameter(), def);
        }
      }
    }
  }

  private void add(Ty type, TypeDef within) {
    if (type instanceof Ty.Var variable) {
      universes.add(new OfParameter(within, within.parameters().indexOf(variable.variable())));
    } else if (type instanceof Ty.Fields fields) {
      for (int i = 0; i < fields.parts().size(); i++) {
        universes.add(new OfField(fields.labels(), i));
      }
    } else if (type instanceof Ty.App app && !app.def().isBasis()) {
      add(app.def());
    } else {
      type.parts().forEach(part -> add(part, within));
    }
  }
}
