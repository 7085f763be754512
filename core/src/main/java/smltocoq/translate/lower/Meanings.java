package smltocoq.translate.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;
import smltocoq.types.Abbreviation;
import smltocoq.types.Binding;
import smltocoq.types.Ref;
import smltocoq.types.Symbol;
import smltocoq.types.TyName;
import smltocoq.types.Type;

/** What each binding of the program became in the translation, or why it did not. */
public final class Meanings {
  private static final Table<Ref, Global> VALUES = new Table<>();
  private static final Table<Ref, Refusal> REFUSED = new Table<>();
  private static final Table<TyName, TypeDef> TYPES = new Table<>();
  private static final Table<TyName, Refusal> REFUSED_TYPES = new Table<>();
  private static final Table<Abbreviation, TypeDef> ABBREVIATIONS = new Table<>();

  private static final Table<Symbol, Structure> STRUCTURES = new Table<>();
  private static final Table<Type.Var, Type> INSTANCES = new Table<>();

  /** What the values of a structure, and of those inside it, became. */
  public interface Structure {
    @Nullable Global find(Ref.Member ref);

    @Nullable Refusal cause(Ref.Member ref);
  }

  private Meanings() {}

  public static void define(Output out, Symbol symbol, Structure structure) {
    STRUCTURES.put(out, symbol, structure);
  }

  /** Has the declaration that generalises a variable translated at one instance only. */
  public static void define(Output out, Type.Var variable, Type instance) {
    INSTANCES.put(out, variable, instance);
  }

  public static void define(Output out, Ref ref, Global global) {
    VALUES.put(out, ref, global);
  }

  public static void define(Output out, TyName name, TypeDef def) {
    TYPES.put(out, name, def);
  }

  public static void define(Output out, Abbreviation abbreviation, TypeDef def) {
    ABBREVIATIONS.put(out, abbreviation, def);
  }

  /** Gives a functor application's copy of a type name what the body's name means now. */
  public static void copy(Output out, TyName original, TyName copy) {
    TypeDef def = TYPES.get(out, original);
    Refusal refusal = REFUSED_TYPES.get(out, original);
    if (def != null) {
      define(out, copy, def);
    } else if (refusal != null) {
      refuse(out, copy, refusal);
    }
  }

  /** Forgets an abbreviation that is about to be translated again, as in a functor's body. */
  public static void forget(Output out, Abbreviation abbreviation) {
    ABBREVIATIONS.remove(out, abbreviation);
  }

  /** Refuses a value, or with a structure's reference all of its members that have no meaning. */
  public static void refuse(Output out, Ref ref, Refusal refusal) {
    VALUES.remove(out, ref);
    if (ref instanceof Ref.Bound bound) {
      STRUCTURES.remove(out, bound.symbol());
    }
    REFUSED.put(out, ref, refusal);
  }

  public static void refuse(Output out, TyName name, Refusal refusal) {
    TYPES.remove(out, name);
    REFUSED_TYPES.put(out, name, refusal);
  }

  /** Refuses what the binding declares. What it only names again keeps its meaning. */
  public static void refuse(Output out, Binding binding, Span declaration, Refusal refusal) {
    Ref ref =
        binding instanceof Binding.Value value
            ? value.ref()
            : binding instanceof Binding.Structure structure
                ? structure.ref()
                : binding instanceof Binding.Functor functor
                    ? new Ref.Bound(functor.symbol())
                    : null;
    if (ref instanceof Ref.Bound bound && declaration.contains(bound.symbol().span())) {
      refuse(out, ref, refusal);
    }
    TyName name = binding instanceof Binding.TypeCon type ? type.function().asName() : null;
    Span declared = name == null ? null : name.span();
    if (name != null && declared != null && declaration.contains(declared)) {
      refuse(out, name, refusal);
    }
  }

  /** A value or exception of the program; null if it has no translation. */
  public static @Nullable Global find(Output out, Ref ref) {
    if (ref instanceof Ref.Member member) {
      Structure structure = structure(out, member.structure());
      return structure == null ? null : structure.find(member);
    }
    return VALUES.get(out, ref);
  }

  public static @Nullable Structure structure(Output out, Symbol symbol) {
    return STRUCTURES.get(out, symbol);
  }

  static @Nullable Type instance(Output out, Type.Var variable) {
    return INSTANCES.get(out, variable);
  }

  /** Why a value has no translation, if it was refused. */
  public static @Nullable Refusal cause(Output out, Ref ref) {
    if (!(ref instanceof Ref.Member member)) {
      return REFUSED.get(out, ref);
    }
    Structure structure = structure(out, member.structure());
    return structure == null
        ? REFUSED.get(out, new Ref.Bound(member.structure()))
        : structure.cause(member);
  }

  public static @Nullable TypeDef find(Output out, TyName name) {
    return TYPES.get(out, name);
  }

  public static @Nullable TypeDef find(Output out, Abbreviation abbreviation) {
    return ABBREVIATIONS.get(out, abbreviation);
  }

  /** The refusal of whatever uses, at {@code use}, a value that has no translation. */
  public static Refusal useOf(Output out, Ref ref, @Nullable Span use) {
    String name = ref.name();
    if (ref instanceof Ref.Member member) {

      List<String> path = new ArrayList<>(List.of(member.structure().name()));
      path.addAll(member.path());
      name = String.join(".", path) + "." + name;
    }
    return through(cause(out, ref), name, use);
  }

  public static Refusal useOf(Output out, TyName name) {
    return through(REFUSED_TYPES.get(out, name), name.qualifiedName(), null);
  }

  private static Refusal through(@Nullable Refusal cause, String name, @Nullable Span use) {
    return cause == null
        ? new Refusal(use, new Cause.UsesUntranslated(name))
        : cause.through(name, use);
  }
}
