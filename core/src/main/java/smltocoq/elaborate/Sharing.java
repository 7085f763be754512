package smltocoq.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import smltocoq.elaborate.context.Instantiation;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Dialect;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.LongId;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Signature;
import smltocoq.types.TyName;

/** A sharing constraint: the classes of a signature's type names that it makes one (rule 78). */
final class Sharing {
  private final Signature signature;
  private final Map<TyName, Set<TyName>> classes = new HashMap<>();

  private Sharing(Signature signature) {
    this.signature = signature;
  }

  static Sharing ofTypes(Signature signature, List<LongId> types) {
    Sharing sharing = new Sharing(signature);
    for (LongId type : types) {
      sharing.unite(types.get(0), type);
    }
    return sharing;
  }

  /** The derived form: each two of the structures share the types that both have (appendix A). */
  static Sharing ofStructures(Signature signature, List<LongId> structures) {
    Sharing sharing = new Sharing(signature);
    for (int i = 0; i < structures.size(); i++) {
      for (int j = 0; j < i; j++) {
        sharing.uniteStructures(structures.get(j), structures.get(i));
      }
    }
    return sharing;
  }

  private void uniteStructures(LongId first, LongId second) {
    Env one = SignatureRules.specifiedStructure(signature.env(), path(first), first.span());
    Env other = SignatureRules.specifiedStructure(signature.env(), path(second), second.span());
    for (Binding binding : one.bindings()) {
      if (other.counterpart(binding) != null) {
        LongId left = new LongId(path(first), binding.name(), first.span());
        LongId right = new LongId(path(second), binding.name(), second.span());
        if (binding instanceof Binding.TypeCon && !areDefinedForSmlnj(left, right)) {
          unite(left, right);
        } else if (binding instanceof Binding.Structure) {
          uniteStructures(left, right);
        }
      }
    }
  }

  /** SML/NJ's sharing of structures passes over a type that both of them define. */
  private boolean areDefinedForSmlnj(LongId first, LongId second) {
    return first.span().source().dialect() == Dialect.SMLNJ
        && isDefined(first)
        && isDefined(second);
  }

  private boolean isDefined(LongId type) {
    TyName name = SignatureRules.specifiedType(signature.env(), type).function().asName();
    return name == null || !signature.flexible().contains(name);
  }

  private static List<String> path(LongId id) {
    return Instantiation.join(id.qualifiers(), List.of(id.name()));
  }

  private void unite(LongId first, LongId second) {
    TyName one = flexible(first);
    TyName other = flexible(second);
    if (one.arity() != other.arity()) {
      throw new SourceError(
          Cause.STATIC_SEMANTICS,
          second.span(),
          "the types `%s` and `%s` cannot be shared: they take different numbers of arguments"
              .formatted(first, second));
    }
    Set<TyName> united = new HashSet<>(classOf(one));
    united.addAll(classOf(other));
    united.forEach(name -> classes.put(name, united));
  }

  private TyName flexible(LongId id) {
    return SignatureRules.flexible(
        signature, SignatureRules.specifiedType(signature.env(), id), id, "shared");
  }

  private Set<TyName> classOf(TyName name) {
    return classes.getOrDefault(name, Set.of(name));
  }

  Signature apply(StaticContext context, Span span) {
    Map<Set<TyName>, List<TyName>> ordered = new LinkedHashMap<>();
    for (TyName name : signature.flexible()) {
      ordered.computeIfAbsent(classOf(name), absent -> new ArrayList<>()).add(name);
    }
    Instantiation result = new Instantiation(context, List.of(), signature.abbreviations(), span);
    ordered.values().forEach(result::merge);
    return result.finish(signature.env());
  }
}
