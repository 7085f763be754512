package smltocoq.elaborate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import smltocoq.elaborate.context.BindingPrinter;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.elaborate.context.UnguardedTyVars;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.ConBind;
import smltocoq.syntax.Spec;
import smltocoq.typed.Dec;
import smltocoq.typed.SigExp;
import smltocoq.typed.SpecifiedLaw;
import smltocoq.types.Abbreviation;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Ref;
import smltocoq.types.Scheme;
import smltocoq.types.Signature;
import smltocoq.types.Symbol;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.TypeFunction;

/** The specifications of one signature, in order (rules 68 to 84). Each gives what it binds. */
final class SpecificationRules implements Spec.Visitor<List<Binding>> {
  private final List<TyName> flexible = new ArrayList<>();
  private final List<Abbreviation> abbreviations = new ArrayList<>();
  private final List<SigExp> included = new ArrayList<>();
  private final Map<String, SigExp> structures = new LinkedHashMap<>();
  private final List<SpecifiedLaw.Scope> around;
  private StaticContext context;
  private Env specified = Env.EMPTY;

  private SpecificationRules(StaticContext context, List<SpecifiedLaw.Scope> around) {
    this.around = around;
    this.context = context;
  }

  static SigExp elaborate(
      StaticContext context, List<SpecifiedLaw.Scope> around, List<Spec> specs, Span span) {
    SpecificationRules all = new SpecificationRules(context, around);
    for (Spec spec : specs) {
      all.add(spec.accept(all), spec.span());
    }
    return new SigExp.Sig(
        List.copyOf(all.included),
        Collections.unmodifiableMap(all.structures),
        all.signature(),
        span);
  }

  private Signature signature() {
    return new Signature(List.copyOf(flexible), List.copyOf(abbreviations), specified);
  }

  private void add(List<Binding> bindings, Span span) {
    for (Binding binding : bindings) {
      if (specified.counterpart(binding) != null) {
        throw new SourceError(
            Cause.STATIC_SEMANTICS,
            span,
            "the " + BindingPrinter.noun(binding) + " `" + binding.name() + "` is specified twice");
      }
      specified = specified.plus(binding);
    }
    context = context.plus(bindings);
  }

  private void addLaws(List<? extends Env.Law> laws, Span span) {
    for (Env.Law law : laws) {
      if (specified.laws().stream().anyMatch(other -> other.name().equals(law.name()))) {
        throw new SourceError(
            Cause.STATIC_SEMANTICS, span, "the law `" + law.name() + "` is specified twice");
      }
    }
    specified = specified.plusLaws(laws);
  }

  /** All that is specified so far, as seen from so many structures further in. */
  private List<SpecifiedLaw.Scope> scopes(int depth) {
    List<SpecifiedLaw.Scope> scopes = new ArrayList<>();
    around.forEach(each -> scopes.add(new SpecifiedLaw.Scope(each.up() + depth, each.specified())));
    scopes.add(new SpecifiedLaw.Scope(depth, signature()));
    return scopes;
  }

  private Env adopt(Signature signature) {
    flexible.addAll(signature.flexible());
    abbreviations.addAll(signature.abbreviations());
    return signature.env();
  }

  @Override
  public List<Binding> visitVal(Spec.Val spec) {
    List<Binding> bindings = new ArrayList<>();
    for (Spec.ValDesc desc : spec.descs()) {
      List<Type.Var> variables =
          new UnguardedTyVars().ty(desc.ty()).names().stream().map(Type.Var::new).toList();
      Type type = TypeDeclarationRules.over(context, variables).type(desc.ty());
      bindings.add(
          PatternRules.variable(
              new Symbol(desc.name().name(), desc.name().span()), new Scheme(variables, type)));
    }
    return bindings;
  }

  /** A definition sees those before it, even when joined by {@code and} (appendix A). */
  @Override
  public List<Binding> visitType(Spec.Type spec) {
    List<Binding> bindings = new ArrayList<>();
    for (Spec.TypeDesc desc : spec.descs()) {
      String name = desc.name().name();
      if (desc.definition() == null) {
        TyName open =
            new TyName(
                context.path(),
                name,
                TypeDeclarationRules.parameters(desc.tyVars()),
                spec.equality() ? TyName.Equality.WITH_ARGUMENTS : TyName.Equality.NEVER,
                desc.name().span());
        flexible.add(open);
        bindings.add(TypeDeclarationRules.binding(open));
      } else {
        TypeFunction definition =
            new TypeDeclarationRules(context.plus(bindings))
                .function(desc.tyVars(), desc.definition());
        Abbreviation abbreviation = new Abbreviation(context.path(), name, definition);
        abbreviations.add(abbreviation);
        bindings.add(TypeDeclarationRules.binding(abbreviation));
      }
    }
    return bindings;
  }

  @Override
  public List<Binding> visitDatatype(Spec.Datatype spec) {
    Declared<Dec.Datatype> types =
        new TypeDeclarationRules(context)
            .specifiedDatatypes(spec.descs(), spec.withTypes(), spec.span());
    abbreviations.addAll(types.tree().withTypes());
    types.tree().binds().forEach(bind -> flexible.add(bind.name()));
    return types.bindings();
  }

  @Override
  public List<Binding> visitReplication(Spec.Replication spec) {
    return TypeDeclarationRules.withConstructors(
        new TypeDeclarationRules(context).replicate(spec.name(), spec.original()));
  }

  @Override
  public List<Binding> visitExn(Spec.Exn spec) {
    List<Binding> bindings = new ArrayList<>();
    for (ConBind desc : spec.descs()) {
      Type argument = desc.argument() == null ? null : context.type(desc.argument());
      bindings.add(
          TypeDeclarationRules.exception(
              new Symbol(desc.name().name(), desc.name().span()), argument));
    }
    return bindings;
  }

  @Override
  public List<Binding> visitStructure(Spec.Structure spec) {
    List<Binding> bindings = new ArrayList<>();
    for (Spec.StrDesc desc : spec.descs()) {
      String name = desc.name().name();
      SigExp sig = desc.sig().accept(new SignatureRules(context.inStructure(name), scopes(1)));
      structures.put(name, sig);
      Ref ref = new Ref.Bound(new Symbol(name, desc.name().span()));
      bindings.add(new Binding.Structure(name, ref, adopt(sig.signature())));
    }
    return bindings;
  }

  @Override
  public List<Binding> visitInclude(Spec.Include spec) {
    List<Binding> bindings = new ArrayList<>();
    for (var sigExp : spec.sigs()) {
      SigExp sig = sigExp.accept(new SignatureRules(context, scopes(0)));
      addLaws(sig.signature().env().laws(), sigExp.span());
      included.add(sig);
      bindings.addAll(adopt(sig.signature()).bindings());
    }
    return bindings;
  }

  @Override
  public List<Binding> visitSharingType(Spec.SharingType spec) {
    return share(Sharing.ofTypes(signature(), spec.types()), spec.span());
  }

  @Override
  public List<Binding> visitSharing(Spec.Sharing spec) {
    return share(Sharing.ofStructures(signature(), spec.structures()), spec.span());
  }

  @Override
  public List<Binding> visitLaw(Spec.LawSpec spec) {
    addLaws(
        List.of(new SpecifiedLaw(LawRules.elaborate(context, spec.law()), scopes(0))),
        spec.law().name().span());
    return List.of();
  }

  /** Starts again from the specifications so far, with the shared types made one. */
  private List<Binding> share(Sharing sharing, Span span) {
    Signature shared = sharing.apply(context, span);
    flexible.clear();
    abbreviations.clear();
    specified = Env.EMPTY.plusLaws(specified.laws());
    return adopt(shared).bindings();
  }
}
