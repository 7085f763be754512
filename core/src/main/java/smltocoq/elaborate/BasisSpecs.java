package smltocoq.elaborate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smltocoq.elaborate.context.Instantiation;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.elaborate.unify.InferenceState;
import smltocoq.parse.Fixities;
import smltocoq.parse.Parser;
import smltocoq.source.Source;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.InitialBasis;
import smltocoq.types.NumberTypes;
import smltocoq.types.Ref;
import smltocoq.types.Scheme;
import smltocoq.types.Signature;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.TypeFunction;
import smltocoq.types.TypeMapper;

/** Reads the types of a part of the Basis Library from SML specifications. */
public final class BasisSpecs {
  private BasisSpecs() {}

  /**
   * The environment that the specifications describe. Each call makes new names for the abstract
   * types and datatypes. Abbreviations are expanded, and {@code word8}, {@code int32} and so on
   * name the sized types, and {@code large} names {@code IntInf.int}.
   *
   * @param structure the structure's name; empty for the top level
   * @param specs the text between {@code sig} and {@code end}
   * @param basis finds the other structures that the text mentions
   */
  public static Env read(String structure, String specs, InitialBasis basis) {
    Source source = new Source("Basis " + structure, "signature S = sig " + specs + " end");
    var dec =
        (smltocoq.syntax.Dec.Signature)
            Parser.parse(source, Fixities.initial()).decs().get(0).dec();
    Env scope =
        Env.EMPTY.plus(
            new Binding.TypeCon("large", TypeFunction.of(NumberTypes.LARGE_INT), List.of()));
    for (TyName sized : NumberTypes.sized()) {
      String name = sized.name() + NumberTypes.bits(sized);
      scope = scope.plus(new Binding.TypeCon(name, TypeFunction.of(sized), List.of()));
    }
    StaticContext context = StaticContext.top(basis, new InferenceState(Map.of()), scope);
    Signature signature = SignatureRules.elaborate(context, dec.binds().get(0).body()).signature();
    List<String> path = structure.isEmpty() ? List.of() : List.of(structure);
    return new Adoption(signature.flexible(), path)
        .env(signature.env(), structure.isEmpty() ? "" : structure + ".");
  }

  /**
   * A structure that {@link #read} gave, as the standard dialect has it: {@code IntInf.int} is
   * {@code int}.
   */
  public static Env withOneInt(String structure, Env members) {
    Adoption adoption = new Adoption(List.of(), List.of());
    adoption.names.put(NumberTypes.LARGE_INT, TyName.INT);
    return adoption.env(members, structure + ".");
  }

  /** Makes a signature's types and values those of the Basis. */
  private static final class Adoption extends TypeMapper {
    private final Map<TyName, TyName> names = new HashMap<>();

    Adoption(List<TyName> flexible, List<String> path) {
      for (TyName name : flexible) {
        names.put(
            name,
            new TyName(
                Instantiation.join(path, name.path()),
                name.name(),
                name.parameters(),
                name.equality(),
                null));
      }
      names.forEach((name, copy) -> copy.define(Instantiation.variants(name, this::apply)));
    }

    @Override
    protected Type application(Type.App app) {
      TyName name = names.get(app.name());
      return name == null ? app : new Type.App(name, app.arguments());
    }

    @Override
    protected Type alias(Type.Alias alias) {
      return alias.expansion();
    }

    Env env(Env specified, String prefix) {
      Env env = Env.EMPTY;
      for (Binding binding : specified.bindings()) {
        String name = binding.name();
        if (binding instanceof Binding.Value value) {
          env = env.plus(value(value, prefix));
        } else if (binding instanceof Binding.TypeCon type) {
          TypeFunction function =
              new TypeFunction(type.function().parameters(), apply(type.function().body()));
          env =
              env.plus(
                  new Binding.TypeCon(
                      name,
                      function,
                      type.constructors().stream().map(each -> value(each, prefix)).toList()));
        } else if (binding instanceof Binding.Structure inner) {
          env =
              env.plus(
                  new Binding.Structure(
                      name, new Ref.Basis(prefix + name), env(inner.env(), prefix + name + ".")));
        }
      }
      return env;
    }

    private Binding.Value value(Binding.Value value, String prefix) {
      Scheme scheme = new Scheme(value.scheme().variables(), apply(value.scheme().body()));
      return new Binding.Value(
          value.name(), new Ref.Basis(prefix + value.name()), scheme, value.status());
    }
  }
}
