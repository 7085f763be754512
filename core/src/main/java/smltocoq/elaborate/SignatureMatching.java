package smltocoq.elaborate;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import smltocoq.elaborate.context.BindingPrinter;
import smltocoq.elaborate.context.Instantiation;
import smltocoq.elaborate.context.Mismatch;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.elaborate.context.Suggestions;
import smltocoq.elaborate.context.TypeExpressions;
import smltocoq.elaborate.unify.Clash;
import smltocoq.elaborate.unify.Equalities;
import smltocoq.elaborate.unify.InferenceState;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.typed.StrExp;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Ref;
import smltocoq.types.Signature;
import smltocoq.types.Status;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.TypeFunction;
import smltocoq.types.TypePrinter;

/**
 * Matches a structure against a signature: instantiation, then enrichment (Definition 5.3 to 5.6).
 */
final class SignatureMatching {
  private final StaticContext context;
  private final String complaint;
  private final Span whole;
  private final Span fallback;
  private final Set<TyName> flexible;
  private final Map<TyName, TypeFunction> realisation = new LinkedHashMap<>();

  private SignatureMatching(
      StaticContext context, Signature signature, String complaint, Span whole, Span fallback) {
    this.context = context;
    this.complaint = complaint;
    this.whole = whole;
    this.fallback = fallback;
    this.flexible = new HashSet<>(signature.flexible());
  }

  /**
   * Gives what the signature's flexible names are in the structure. A fault is shown at the
   * component's declaration if that is inside the structure expression, or else at the fallback.
   */
  static Map<TyName, TypeFunction> match(
      StaticContext context,
      StrExp structure,
      Signature signature,
      String complaint,
      Span fallback) {
    SignatureMatching matching =
        new SignatureMatching(context, signature, complaint, structure.span(), fallback);
    matching.realise(signature.env(), structure.env(), "");
    Instantiation instance =
        new Instantiation(context, List.of(), signature.abbreviations(), fallback);
    instance.realise(matching.realisation);
    matching.enrich(instance.finish(signature.env()).env(), structure.env(), "");
    return Collections.unmodifiableMap(matching.realisation);
  }

  private void realise(Env specified, Env actual, String prefix) {
    for (Binding spec : specified.bindings()) {
      if (spec instanceof Binding.Structure inner) {
        realise(
            inner.env(),
            counterpart(inner, Binding.Structure.class, actual, prefix).env(),
            prefix + inner.name() + ".");
      } else if (spec instanceof Binding.TypeCon type) {
        realiseType(type, counterpart(type, Binding.TypeCon.class, actual, prefix), prefix);
      }
    }
  }

  private void realiseType(Binding.TypeCon spec, Binding.TypeCon actual, String prefix) {
    TypeFunction function = actual.function();
    if (function.arity() != spec.function().arity()) {
      throw fault(
          actual,
          "the type `%s` takes %s, but is specified with %d"
              .formatted(
                  prefix + spec.name(),
                  TypeExpressions.arguments(function.arity()),
                  spec.function().arity()));
    }
    TyName name = spec.function().asName();
    if (name != null && flexible.remove(name)) {
      if (name.admitsEquality()
          && spec.constructors().isEmpty()
          && !Equalities.admits(function.body())) {
        throw fault(
            actual,
            "the type `%s` must admit equality, but `%s` does not"
                .formatted(prefix + spec.name(), new TypePrinter().printExpanded(function.body())));
      }
      realisation.put(name, function);
    }
  }

  private <B extends Binding> B counterpart(B spec, Class<B> kind, Env actual, String prefix) {
    Binding found = actual.counterpart(spec);
    if (found != null) {
      return kind.cast(found);
    }
    Diagnostic error =
        fault(
                spec,
                "the " + BindingPrinter.noun(spec) + " `" + prefix + spec.name() + "` is missing")
            .diagnostic();
    if (spec instanceof Binding.Value) {
      error =
          error.withHint("the signature asks for `" + new BindingPrinter(actual).print(spec) + "`");
    }
    String near =
        Suggestions.nearest(
            spec.name(), actual.bindings(kind).stream().map(Binding::name).toList());
    throw new SourceError(
        near == null ? error : error.withHint("the structure has `" + near + "`"));
  }

  private void enrich(Env specified, Env actual, String prefix) {
    for (Binding spec : specified.bindings()) {
      if (spec instanceof Binding.Structure inner) {
        enrich(
            inner.env(),
            counterpart(inner, Binding.Structure.class, actual, prefix).env(),
            prefix + inner.name() + ".");
      } else if (spec instanceof Binding.TypeCon type) {
        enrichType(
            type, counterpart(type, Binding.TypeCon.class, actual, prefix), prefix + type.name());
      } else if (spec instanceof Binding.Value value) {
        enrichValue(
            value,
            counterpart(value, Binding.Value.class, actual, prefix),
            prefix + value.name(),
            actual);
      }
    }
  }

  private void enrichType(Binding.TypeCon spec, Binding.TypeCon actual, String name) {
    if (!spec.function().sameAs(actual.function())) {
      TypePrinter printer = new TypePrinter();
      Type wanted = spec.function().apply(List.copyOf(actual.function().parameters()));
      throw fault(
          actual,
          "the type `%s` is `%s`, but is specified as `%s`"
              .formatted(
                  name,
                  printer.printExpanded(actual.function().body()),
                  printer.printExpanded(wanted)));
    }
    if (spec.constructors().isEmpty()) {
      return;
    }
    if (actual.constructors().isEmpty()) {
      throw fault(actual, "the type `" + name + "` is specified as a datatype, but is not one");
    }
    if (!constructors(spec).equals(constructors(actual))) {
      throw fault(
          actual,
          "the datatype `%s` has the constructors `%s`, but is specified with `%s`"
              .formatted(name, constructors(actual), constructors(spec)));
    }
  }

  private static String constructors(Binding.TypeCon type) {
    return type.constructors().stream()
        .map(Binding::name)
        .sorted()
        .collect(Collectors.joining(" | "));
  }

  private void enrichValue(Binding.Value spec, Binding.Value actual, String name, Env structure) {
    if (!(spec.status() instanceof Status.Variable)
        && spec.status().getClass() != actual.status().getClass()) {
      throw fault(
          actual,
          "`%s` is specified as %s, but is not one"
              .formatted(
                  name, spec.status() instanceof Status.Exn ? "an exception" : "a constructor"));
    }
    InferenceState inference = context.inference();
    spec.scheme().variables().forEach(inference::declare);
    Type wanted = spec.scheme().body();
    Type instance = inference.instantiate(actual.scheme(), fallback);
    Clash clash = inference.unify(wanted, instance, fallback);
    if (clash != null) {
      StaticContext inside = context.plus(structure.bindings());
      Type found = actual.scheme().body();
      Diagnostic error =
          fault(
                  actual,
                  "`%s` has type %s, but is specified with %s"
                      .formatted(
                          name,
                          Mismatch.show(new TypePrinter(inside.env()), found),
                          Mismatch.show(new TypePrinter(inside.env()), wanted)))
              .diagnostic();
      List<String> hints =
          clash instanceof Clash.Escape
              ? List.of("it is computed, so it is not polymorphic (the value restriction)")
              : new Mismatch(inside, wanted, instance, clash).hints();
      throw new SourceError(
          new Diagnostic(
              error.severity(), error.span(), error.message(), hints, Cause.STATIC_SEMANTICS));
    }
  }

  private SourceError fault(Binding component, String detail) {
    Span place = null;
    if (component instanceof Binding.Value value && value.ref() instanceof Ref.Bound bound) {
      place = bound.symbol().span();
    } else if (component instanceof Binding.TypeCon type && type.function().asName() != null) {
      place = type.function().asName().span();
    }
    return new SourceError(
        Cause.STATIC_SEMANTICS,
        place != null && whole.contains(place) ? place : fallback,
        complaint + ": " + detail);
  }
}
