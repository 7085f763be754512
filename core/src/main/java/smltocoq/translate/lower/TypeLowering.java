package smltocoq.translate.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.library.BasisType;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.types.NumberTypes;
import smltocoq.types.TyName;
import smltocoq.types.Type;

/** The elaborator's types as the translator's. One of these gives a variable one meaning. */
public final class TypeLowering implements Type.Visitor<Ty> {
  private final Output out;
  private final Map<Type.Var, Ty> variables = new HashMap<>();
  private Function<Type.Var, @Nullable Ty> fixed = variable -> null;

  public TypeLowering(Output out) {
    this.out = out;
  }

  /**
   * The translator's type.
   *
   * @throws Refusal if it mentions a type that Coq does not have
   */
  public Ty of(Type type) {
    return type.resolved().accept(this);
  }

  /** The variables that stand for a type declaration's parameters. */
  public List<TyVar> parameters(List<Type.Var> parameters) {
    return parameters.stream().map(p -> ((Ty.Var) of(p)).variable()).toList();
  }

  /** Gives a variable that has not been met yet a meaning. */
  public void assign(Type.Var variable, Ty meaning) {
    variables.putIfAbsent(variable, meaning);
  }

  /** Has each new variable looked up; one for which the answer is null stays a variable. */
  void resolveBy(Function<Type.Var, @Nullable Ty> lookup) {
    fixed = lookup;
  }

  /** The definition of a type name, of the program's or the Basis's. */
  public TypeDef definition(TyName name) {
    TypeDef known = name == NumberTypes.LARGE_INT ? Builtins.INT.def() : Meanings.find(out, name);
    if (known != null) {
      return known;
    }
    if (!name.isBasis()) {
      throw Meanings.useOf(out, name);
    }
    return Builtins.named(name.qualifiedName()).orElseGet(() -> basisType(name));
  }

  @Override
  public Ty visitVar(Type.Var type) {
    Ty meaning = variables.get(type);
    if (meaning == null) {
      Type instance = Meanings.instance(out, type);
      meaning = instance == null ? fixed.apply(type) : of(instance);
      meaning = meaning == null ? new Ty.Var(new TyVar(type.isEquality())) : meaning;
      variables.put(type, meaning);
    }
    return meaning;
  }

  @Override
  public Ty visitApp(Type.App type) {
    return type.name() == TyName.UNDETERMINED
        ? Builtins.UNIT
        : new Ty.App(definition(type.name()), all(type.arguments()));
  }

  @Override
  public Ty visitRec(Type.Rec type) {
    List<Ty> parts = all(type.types());
    return type.isTuple() ? new Ty.Tuple(parts) : new Ty.Fields(type.labels(), parts);
  }

  @Override
  public Ty visitArrow(Type.Arrow type) {
    return new Ty.Arrow(of(type.from()), of(type.to()));
  }

  /** Keeps the abbreviation where Coq has it, it means the same, and its parameters all count. */
  @Override
  public Ty visitAlias(Type.Alias type) {
    TypeDef def = Meanings.find(out, type.abbreviation());
    Ty expansion = of(type.expansion());
    if (def == null
        || !Names.reachable(out, def)
        || def.self().variables().size() < def.parameters().size()) {
      return expansion;
    }
    Ty kept = new Ty.App(def, all(type.arguments()));
    return kept.expanded().equals(expansion.expanded()) ? kept : expansion;
  }

  private List<Ty> all(List<Type> types) {
    List<Ty> lowered = new ArrayList<>(types.size());
    for (Type type : types) {
      lowered.add(of(type));
    }
    return Collections.unmodifiableList(lowered);
  }

  private TypeDef basisType(TyName name) {
    // Asked for its refusal, should coq-lib lack the type.
    BasisType unused = BasisType.named(name.qualifiedName());
    TypeDef def = TypeDef.basis(name.qualifiedName(), parameters(name.parameters()));
    Meanings.define(out, name, def);
    String structure = name.path().isEmpty() ? "" : String.join(".", name.path()) + ".";
    List<Global> constructors = new ArrayList<>();
    for (TyName.Variant variant : name.variants()) {
      Ty type = constructorType(variant.argument(), def.self());
      constructors.add(Global.basis(structure + variant.name(), type, Global.Kind.CONSTRUCTOR));
    }
    def.define(
        constructors.isEmpty()
            ? new TypeDef.Opaque(name.admitsEquality())
            : new TypeDef.Data(constructors));
    return def;
  }

  /** The type of a constructor or exception that takes this argument, if any. */
  public Ty constructorType(@Nullable Type argument, Ty result) {
    return argument == null ? result : new Ty.Arrow(of(argument), result);
  }
}
