package smltocoq.types;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a name means in one of SML's name spaces (Definition 4.2 and 5.1). */
public sealed interface Binding {
  String name();

  /** The same module under another name. */
  static Binding renamed(Binding module, String name) {
    if (module instanceof Structure s) {
      return new Structure(name, s.ref(), s.env());
    } else if (module instanceof Sig s) {
      return new Sig(name, s.symbol(), s.signature());
    }
    Functor f = (Functor) module;
    return new Functor(
        name, f.symbol(), f.parameter(), f.generated(), f.abbreviations(), f.result(), f.heading());
  }

  /** A variable, a constructor or an exception. */
  record Value(String name, Ref ref, Scheme scheme, Status status) implements Binding {
    /** The same value as a component of the given structure. */
    public Value within(Ref structure) {
      return new Value(name, structure.member(name), scheme, status);
    }
  }

  /** A type structure; it has constructors only where it is visibly a datatype. */
  record TypeCon(String name, TypeFunction function, List<Value> constructors) implements Binding {
    /** The abbreviation that the name stands for, if it is one. */
    public @Nullable Abbreviation abbreviation() {
      return function.body().resolved() instanceof Type.Alias alias ? alias.abbreviation() : null;
    }

    public TypeCon within(Ref structure) {
      return new TypeCon(
          name, function, constructors.stream().map(c -> c.within(structure)).toList());
    }
  }

  /** A structure. From outside, a component is {@code ref.member(name)}, whatever its own ref. */
  record Structure(String name, Ref ref, Env env) implements Binding {
    public Structure within(Ref structure) {
      return new Structure(name, structure.member(name), env);
    }

    /** The components as {@code open} binds them. */
    public List<Binding> opened() {
      List<Binding> members = new ArrayList<>();
      for (Binding binding : env.bindings()) {
        if (binding instanceof Value value) {
          members.add(value.within(ref));
        } else if (binding instanceof TypeCon type) {
          members.add(type.within(ref));
        } else if (binding instanceof Structure structure) {
          members.add(structure.within(ref));
        }
      }
      return members;
    }
  }

  /**
   * The parts of a functor's declaration that are shown to the user.
   *
   * @param parameter null in the derived form, which has only specifications
   * @param parameterSignature null unless it is just a name, like the result's
   */
  record Heading(
      @Nullable String parameter,
      @Nullable String parameterSignature,
      @Nullable String resultSignature) {}

  /** A signature. */
  record Sig(String name, Symbol symbol, Signature signature) implements Binding {}

  /**
   * A functor, with the type names and abbreviations that each application makes anew.
   *
   * @param heading how the source spells its parameter and result
   */
  record Functor(
      String name,
      Symbol symbol,
      Signature parameter,
      List<TyName> generated,
      List<Abbreviation> abbreviations,
      Env result,
      Heading heading)
      implements Binding {}
}
