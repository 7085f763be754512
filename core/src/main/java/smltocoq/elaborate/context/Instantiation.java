package smltocoq.elaborate.context;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import smltocoq.elaborate.unify.Budget;
import smltocoq.source.Span;
import smltocoq.types.Abbreviation;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Scheme;
import smltocoq.types.Signature;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.TypeFunction;
import smltocoq.types.TypeMapper;

/**
 * A realisation (Definition 5.2) that also copies the type names and abbreviations that a signature
 * or functor owns, since their definitions mention what is realised. Realise and rename first, then
 * map.
 */
public final class Instantiation extends TypeMapper {
  private final Budget budget;
  private final Span span;
  private final List<String> prefix;
  private final Map<TyName, TypeFunction> images = new HashMap<>();
  private final Map<TyName, TyName> copies = new LinkedHashMap<>();
  private final Set<Abbreviation> owned;
  private final Map<Abbreviation, Abbreviation> abbreviations = new LinkedHashMap<>();

  /** The copies are qualified by the prefix. */
  public Instantiation(
      StaticContext context, List<String> prefix, List<Abbreviation> owned, Span span) {
    this.budget = context.inference().budget();
    this.span = span;
    this.prefix = prefix;
    this.owned = new HashSet<>(owned);
  }

  public static List<String> join(List<String> outer, List<String> inner) {
    List<String> path = new ArrayList<>(outer);
    path.addAll(inner);
    return List.copyOf(path);
  }

  public void realise(Map<TyName, TypeFunction> realisation) {
    images.putAll(realisation);
  }

  /** Copies those of the names that are not realised. */
  public void rename(List<TyName> names) {
    for (TyName name : names) {
      if (!images.containsKey(name)) {
        merge(List.of(name));
      }
    }
  }

  /** Gives the names one copy between them, named after the first. */
  public void merge(List<TyName> names) {
    budget.spend(Budget.ALLOCATION * 10L, span);
    TyName first = names.get(0);
    TyName model = first;
    TyName.Equality equality = first.equality();
    for (TyName name : names) {
      model = model.variants().isEmpty() ? name : model;
      equality = name.admitsEquality() ? name.equality() : equality;
    }
    TyName copy =
        new TyName(
            join(prefix, first.path()), first.name(), model.parameters(), equality, first.span());
    if (first.isConcealed()) {
      copy.conceal();
    }
    copies.put(model, copy);
    names.forEach(name -> images.put(name, TypeFunction.of(copy)));
  }

  /** Each renamed name with its copy. */
  public Map<TyName, TyName> copies() {
    return Collections.unmodifiableMap(copies);
  }

  /** Maps the environment and completes the copies, which are the result's own. */
  public Signature finish(Env env) {
    copies.forEach((name, copy) -> copy.define(variants(name, this::checked)));
    Env mapped = env(env);
    return new Signature(List.copyOf(copies.values()), List.copyOf(abbreviations.values()), mapped);
  }

  public static List<TyName.Variant> variants(TyName name, UnaryOperator<Type> mapper) {
    List<TyName.Variant> variants = new ArrayList<>();
    for (TyName.Variant variant : name.variants()) {
      Type argument = variant.argument();
      variants.add(
          new TyName.Variant(variant.name(), argument == null ? null : mapper.apply(argument)));
    }
    return variants;
  }

  private Env env(Env env) {
    Env mapped = Env.EMPTY.plusLaws(env.laws());
    for (Binding binding : env.bindings()) {
      budget.spend(Budget.ALLOCATION * 4L, span);
      if (binding instanceof Binding.Value value) {
        mapped = mapped.plus(value(value));
      } else if (binding instanceof Binding.TypeCon type) {
        List<Binding.Value> constructors = type.constructors().stream().map(this::value).toList();
        mapped =
            mapped.plus(new Binding.TypeCon(type.name(), function(type.function()), constructors));
      } else if (binding instanceof Binding.Structure inner) {
        mapped = mapped.plus(new Binding.Structure(inner.name(), inner.ref(), env(inner.env())));
      }
    }
    return mapped;
  }

  private Binding.Value value(Binding.Value value) {
    Scheme scheme = new Scheme(value.scheme().variables(), checked(value.scheme().body()));
    return new Binding.Value(value.name(), value.ref(), scheme, value.status());
  }

  private TypeFunction function(TypeFunction function) {
    return new TypeFunction(function.parameters(), checked(function.body()));
  }

  private Type checked(Type type) {
    Type image = apply(type);
    budget.checkSize(image, span);
    return image;
  }

  @Override
  protected Type application(Type.App app) {
    TypeFunction image = images.get(app.name());
    return image == null ? app : image.apply(app.arguments());
  }

  @Override
  protected Type alias(Type.Alias alias) {
    Abbreviation original = alias.abbreviation();
    if (!owned.contains(original)) {
      return alias;
    }
    Abbreviation copy = abbreviations.get(original);
    if (copy == null) {
      copy =
          new Abbreviation(
              join(prefix, original.path()), original.name(), function(original.definition()));
      abbreviations.put(original, copy);
    }
    return new Type.Alias(copy, alias.arguments(), alias.expansion());
  }

  /** A signature with type names and abbreviations of its own, qualified by the prefix. */
  public static Signature copy(
      StaticContext context, Signature signature, List<String> prefix, Span span) {
    Instantiation copy = new Instantiation(context, prefix, signature.abbreviations(), span);
    copy.rename(signature.flexible());
    return copy.finish(signature.env());
  }

  /** Brings an instance's own types into scope, and gives its environment. */
  public static Env declare(StaticContext context, Signature instance) {
    instance.flexible().forEach(context.inference()::declare);
    instance.abbreviations().forEach(context.inference()::declare);
    return instance.env();
  }
}
