package smltocoq.elaborate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import smltocoq.elaborate.context.ConstructorBindings;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.elaborate.unify.Equalities;
import smltocoq.source.Dialect;
import smltocoq.source.Span;
import smltocoq.syntax.ConBind;
import smltocoq.syntax.Id;
import smltocoq.syntax.LongId;
import smltocoq.syntax.Ty;
import smltocoq.syntax.TypeBind;
import smltocoq.typed.DataBind;
import smltocoq.typed.Dec;
import smltocoq.types.Abbreviation;
import smltocoq.types.Binding;
import smltocoq.types.Ref;
import smltocoq.types.Scheme;
import smltocoq.types.Status;
import smltocoq.types.Symbol;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.TypeFunction;
import smltocoq.types.Types;

/** Type and datatype bindings, for declarations and specifications (rules 27 to 29, 81 and 82). */
final class TypeDeclarationRules {
  private final StaticContext context;

  TypeDeclarationRules(StaticContext context) {
    this.context = context;
  }

  static List<Type.Var> parameters(List<Id> tyVars) {
    return tyVars.stream().map(id -> new Type.Var(id.name())).toList();
  }

  /** A context in which the only type variables are the given ones. */
  static StaticContext over(StaticContext context, List<Type.Var> parameters) {
    PMap<String, Type.Var> scoped = HashTreePMap.empty();
    for (Type.Var parameter : parameters) {
      scoped = scoped.plus(parameter.name(), parameter);
    }
    return context.withTyVars(scoped);
  }

  TypeFunction function(List<Id> tyVars, Ty ty) {
    List<Type.Var> parameters = parameters(tyVars);
    return new TypeFunction(parameters, over(context, parameters).type(ty));
  }

  Declared<List<Abbreviation>> abbreviations(List<TypeBind> binds) {
    List<Abbreviation> abbreviations = new ArrayList<>();
    List<Binding> bindings = new ArrayList<>();
    for (TypeBind bind : binds) {
      Abbreviation abbreviation =
          new Abbreviation(context.path(), bind.name().name(), function(bind.tyVars(), bind.ty()));
      context.inference().declare(abbreviation);
      abbreviations.add(abbreviation);
      bindings.add(binding(abbreviation));
    }
    return new Declared<>(List.copyOf(abbreviations), bindings);
  }

  static Binding.TypeCon binding(Abbreviation abbreviation) {
    return new Binding.TypeCon(abbreviation.name(), abbreviation.function(), List.of());
  }

  /** The binding of a name without its constructors. */
  static Binding.TypeCon binding(TyName name) {
    return new Binding.TypeCon(name.name(), TypeFunction.of(name), List.of());
  }

  /** The new type names are not yet declared to inference. */
  Declared<Dec.Datatype> datatypes(
      List<smltocoq.syntax.DataBind> binds, List<TypeBind> withTypes, Span span) {
    return datatypes(binds, withTypes, false, span);
  }

  /** In a signature, the constructors' types have the abbreviations written out. */
  Declared<Dec.Datatype> specifiedDatatypes(
      List<smltocoq.syntax.DataBind> binds, List<TypeBind> withTypes, Span span) {
    return datatypes(binds, withTypes, true, span);
  }

  private Declared<Dec.Datatype> datatypes(
      List<smltocoq.syntax.DataBind> binds,
      List<TypeBind> withTypes,
      boolean specified,
      Span span) {
    List<TyName> names = new ArrayList<>();
    for (smltocoq.syntax.DataBind bind : binds) {
      names.add(
          new TyName(
              context.path(),
              bind.name().name(),
              parameters(bind.tyVars()),
              TyName.Equality.WITH_ARGUMENTS,
              bind.name().span()));
    }
    StaticContext recursive =
        context.plus(names.stream().map(TypeDeclarationRules::binding).toList());
    StaticContext inside = recursive;
    List<Abbreviation> with = new ArrayList<>();
    for (TypeBind bind : withTypes) {
      // In SML/NJ each abbreviation sees those before it.
      boolean inTurn = span.source().dialect() == Dialect.SMLNJ;
      TypeFunction definition =
          new TypeDeclarationRules(inTurn ? inside : recursive).function(bind.tyVars(), bind.ty());
      Abbreviation abbreviation = new Abbreviation(context.path(), bind.name().name(), definition);
      with.add(abbreviation);
      if (specified) {
        inside =
            inside.plus(List.of(new Binding.TypeCon(abbreviation.name(), definition, List.of())));
      } else {
        context.inference().declare(abbreviation);
        inside = inside.plus(List.of(binding(abbreviation)));
      }
    }
    List<DataBind> typed = new ArrayList<>();
    List<Binding> bindings = new ArrayList<>();
    for (int i = 0; i < binds.size(); i++) {
      Declared<DataBind> one = define(inside, names.get(i), binds.get(i));
      typed.add(one.tree());
      bindings.addAll(one.bindings());
    }
    Equalities.maximise(names);
    with.forEach(abbreviation -> bindings.add(binding(abbreviation)));
    return new Declared<>(new Dec.Datatype(List.copyOf(typed), List.copyOf(with), span), bindings);
  }

  private static Declared<DataBind> define(
      StaticContext inside, TyName name, smltocoq.syntax.DataBind bind) {
    StaticContext scope = over(inside, name.parameters());
    List<TyName.Variant> variants = new ArrayList<>();
    List<Symbol> symbols = new ArrayList<>();
    for (ConBind con : bind.constructors()) {
      Ty argument = con.argument();
      variants.add(
          new TyName.Variant(con.name().name(), argument == null ? null : scope.type(argument)));
      symbols.add(new Symbol(con.name().name(), con.name().span()));
    }
    name.define(variants);
    Binding.TypeCon type =
        ConstructorBindings.datatype(name, symbols.stream().<Ref>map(Ref.Bound::new).toList());
    List<DataBind.ConBind> constructors = new ArrayList<>();
    for (int i = 0; i < symbols.size(); i++) {
      ConBind con = bind.constructors().get(i);
      Status.Constructor status = (Status.Constructor) type.constructors().get(i).status();
      constructors.add(
          new DataBind.ConBind(
              symbols.get(i), status, con.fixity(), variants.get(i).argument(), con.span()));
    }
    return new Declared<>(
        new DataBind(name, List.copyOf(constructors), bind.span()), withConstructors(type));
  }

  static Binding.Value exception(Symbol symbol, @Nullable Type argument) {
    return new Binding.Value(
        symbol.name(),
        new Ref.Bound(symbol),
        Scheme.mono(ConstructorBindings.constructorType(argument, Types.EXN)),
        new Status.Exn(argument != null));
  }

  /** Rules 18 and 72. */
  Binding.TypeCon replicate(Id name, LongId original) {
    Binding.TypeCon type = context.lookup().type(original);
    return new Binding.TypeCon(name.name(), type.function(), type.constructors());
  }

  static List<Binding> withConstructors(Binding.TypeCon type) {
    List<Binding> bindings = new ArrayList<>(List.of(type));
    bindings.addAll(type.constructors());
    return bindings;
  }
}
