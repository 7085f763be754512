package smltocoq.translate.modules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Binder;
import smltocoq.gallina.ModuleExpr;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.source.Span;
import smltocoq.syntax.Fixity;
import smltocoq.translate.datatypes.InhabitantConditions;
import smltocoq.translate.emit.Constraints;
import smltocoq.translate.emit.ImplicitBinders;
import smltocoq.translate.emit.RefusalReports;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.lower.Declarations;
import smltocoq.translate.lower.Exports;
import smltocoq.translate.lower.Meanings;
import smltocoq.translate.lower.References;
import smltocoq.translate.lower.TypeDeclarations;
import smltocoq.translate.lower.TypeLowering;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.translate.terms.TermScope;
import smltocoq.typed.DataBind;
import smltocoq.typed.Dec;
import smltocoq.typed.SigExp;
import smltocoq.typed.SpecifiedLaw;
import smltocoq.types.Abbreviation;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Ref;
import smltocoq.types.Status;
import smltocoq.types.Symbol;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** The body of a module type: one field for each specification of a signature. */
final class Specifications {
  /**
   * What holds throughout a signature and those of its substructures.
   *
   * @param inhabited the abstract types that must come with an inhabitant
   * @param undeclared the signature's own type names that have no field yet
   */
  record Whole(Declarations around, Span span, Set<TyName> inhabited, Set<TyName> undeclared) {}

  private final Whole whole;
  private final Output out;
  private final Env env;
  private final SigExp.@Nullable Sig source;
  private final ModuleMembers members = ModuleMembers.empty();

  /** The components so far, after those of the signatures around this one. */
  private final List<ModuleMembers> levels;

  private final List<SpecifiedLaw> waiting;

  /** What a module must declare in the very same way: datatypes and instances. */
  private final List<Sentence> exact = new ArrayList<>();

  private Specifications(
      Whole whole, Env env, @Nullable SigExp origin, List<ModuleMembers> around) {
    this.levels = Stream.concat(around.stream(), Stream.of(members)).toList();
    this.waiting = new ArrayList<>(SpecifiedLaw.of(env));
    this.whole = whole;
    this.out = whole.around().out();
    this.env = env;
    SigExp base = Refinement.base(origin);
    this.source = base instanceof SigExp.Sig sig ? sig : null;
  }

  /** Specifies an environment inside a module that has its name already. */
  static TranslatedSignature of(Whole whole, ModuleDef module, Env env, @Nullable SigExp origin) {
    return of(whole, module, env, origin, List.of());
  }

  private static TranslatedSignature of(
      Whole whole, ModuleDef module, Env env, @Nullable SigExp origin, List<ModuleMembers> around) {
    Output out = whole.around().out();
    Specifications all = new Specifications(whole, env, origin, around);
    Names.promise(out, module, env.bindings());
    List<Sentence> body = out.inside(module, all::specifyAll);
    ModuleMembers members = all.members.declaredIn(module, Outline.of(all.exact));
    return new TranslatedSignature(members, body, Refinement.of(out, origin, members));
  }

  private void specifyAll() {
    Map<String, SigExp> includedAt = new HashMap<>();
    for (SigExp included : source == null ? List.<SigExp>of() : source.included()) {
      included.signature().env().bindings().stream()
          .limit(1)
          .forEach(first -> includedAt.put(key(first), included));
    }
    List<Binding> bindings = env.bindings();
    int next = 0;
    while (next < bindings.size()) {
      SigExp included = includedAt.get(key(bindings.get(next)));
      int end = next + (included == null ? 1 : included.signature().env().bindings().size());
      List<Binding> part = bindings.subList(next, end);
      List<Env.Law> laws = included == null ? List.of() : included.signature().env().laws();
      List<Sentence> fields =
          out.collect(
              () -> {
                part.forEach(this::specify);
                specifyLaws(laws::contains);
              });
      ModuleExpr named = Refinement.of(out, included, soFar());
      (named == null ? fields : List.of(new Sentence.Include(named))).forEach(out::emit);
      next = end;
      Env done = Env.of(bindings.subList(0, waiting.isEmpty() ? 0 : end));
      specifyLaws(law -> whole.span().contains(law.contract().span()) && follows(law, done));
    }
    specifyLaws(law -> true);
  }

  private void specifyLaws(Predicate<SpecifiedLaw> due) {
    for (SpecifiedLaw law : waiting.stream().filter(due).toList()) {
      waiting.remove(law);
      origin(law.contract().span())
          .comments()
          .forEach(text -> out.emit(new Sentence.Comment(text)));
      SignatureLaws.specify(whole.around(), env, law, levels)
          .ifPresent(stated -> members.laws().put(law, stated));
    }
  }

  /** Whether all that stands before the law is in the environment. */
  private static boolean follows(SpecifiedLaw law, Env done) {
    return law.scopes().stream()
        .filter(scope -> scope.up() == 0)
        .flatMap(scope -> scope.specified().env().bindings().stream())
        .allMatch(binding -> done.counterpart(binding) != null);
  }

  private ModuleMembers soFar() {
    return members.declaredIn(Objects.requireNonNull(out.currentModule()), Outline.EMPTY);
  }

  private static String key(Binding binding) {
    return binding.getClass().getSimpleName() + " " + binding.name();
  }

  private void specify(Binding binding) {
    if (binding instanceof Binding.Structure structure) {
      structure(structure);
    } else if (binding instanceof Binding.TypeCon type) {
      if (!members.types().containsKey(type.name())) {
        Set<TyName> declared = new HashSet<>(whole.undeclared());
        ModuleMember<TypeDef> member = attempt(type, () -> type(type));
        members.types().put(type.name(), member);
        Refusal refusal = member.refusal();
        if (refusal != null) {
          declared.removeAll(whole.undeclared());
          declared.forEach(name -> Meanings.refuse(out, name, refusal.orAt(whole.span())));
        }
      }
    } else if (binding instanceof Binding.Value value) {
      members.values().put(value.name(), attempt(value, () -> value(value)));
    }
  }

  private <E extends Entity> ModuleMember<E> attempt(Binding binding, Supplier<E> translation) {
    ModuleMember<E> member = ModuleMember.attempt(out, translation);
    if (member.refusal() != null
        && !(binding instanceof Binding.Value value
            && value.status() instanceof Status.Constructor)) {
      Refusal refusal = member.refusal();
      // What only the abstract types stand in the way of is left to each structure to declare.
      out
          .withheld(
              () -> RefusalReports.report(out, List.of(binding.name()), refusal, whole.span()))
          .stream()
          .filter(finding -> !FunctorGaps.isGap(refusal.cause()))
          .forEach(out::report);
    }
    return member;
  }

  private Origin origin(@Nullable Span span) {
    return span != null && whole.span().contains(span)
        ? whole.around().comments().throughLine(span)
        : Origin.NONE;
  }

  private void structure(Binding.Structure structure) {
    ModuleDef module = new ModuleDef(structure.name(), false);
    Names.define(out, List.of(module), () -> {});
    TranslatedSignature inner =
        of(
            whole,
            module,
            structure.env(),
            source == null ? null : source.structures().get(structure.name()),
            levels);
    String name = Names.declared(out, module);
    Sentence sentence =
        inner.named() == null
            ? Sentence.module(name, inner.body())
            : new Sentence.DeclareModule(name, inner.named());
    out.emit(
        sentence,
        origin(structure.ref() instanceof Ref.Bound bound ? bound.symbol().span() : null));
    exact.add(sentence);
    members.structures().put(structure.name(), inner.members());
  }

  private TypeDef type(Binding.TypeCon type) {
    TyName name = type.function().asName();
    if (name != null && whole.undeclared().contains(name)) {
      return type.constructors().isEmpty() ? abstractType(type, name) : datatypes(name);
    }
    List<TypeDef> made = new ArrayList<>();
    List<Sentence> sentences =
        out.collect(
            () ->
                made.add(
                    TypeDeclarations.alias(out, type.name(), type.function(), false, Origin.NONE)));
    Sorts.stated(out, made, sentences).forEach(out::emit);
    TypeDef def = made.get(0);
    Abbreviation abbreviation = type.abbreviation();
    if (abbreviation != null && Meanings.find(out, abbreviation) == null) {
      Meanings.define(out, abbreviation, def);
    }
    return def;
  }

  private TypeDef abstractType(Binding.TypeCon type, TyName name) {
    TypeDef def =
        TypeDef.of(type.name(), new TypeLowering(out).parameters(name.parameters()), false);
    def.define(new TypeDef.Opaque(name.admitsEquality()));
    whole.undeclared().remove(name);
    Meanings.define(out, name, def);
    Term kind = Term.TYPE;
    for (int i = 0; i < name.arity(); i++) {
      kind = Term.arrow(Term.TYPE, kind);
    }
    Names.define(out, List.of(def), () -> {});
    out.emit(new Sentence.Parameter(Names.declared(out, def), kind), origin(name.span()));
    if (whole.inhabited().contains(name)) {
      InhabitantConditions.grant(out, def);
    }
    for (TypeClass each : TypeClass.values()) {
      if (each == TypeClass.INHABITED ? whole.inhabited().contains(name) : name.admitsEquality()) {
        Sentence.Definition field = each.define(out, def);
        instance(field, field.name(), field.binders(), Objects.requireNonNull(field.type()));
      }
    }
    return def;
  }

  private void instance(Sentence field, String name, List<Binder> binders, Term goal) {
    exact.add(field);
    out.emit(parameter(name, binders, goal).derived());
    out.emit(
        new Sentence.Attributed("global", Sentence.command("Existing Instance", Term.ref(name)))
            .derived());
  }

  private static Sentence parameter(String name, List<Binder> binders, Term type) {
    return new Sentence.Parameter(name, binders.isEmpty() ? type : Term.forall(binders, type));
  }

  /** Declares a datatype with those that it is joined to, and gives its definition. */
  private TypeDef datatypes(TyName first) {
    List<Binding.TypeCon> group = group(first);
    List<DataBind> binds = new ArrayList<>();
    for (Binding.TypeCon type : group) {
      TyName name = Objects.requireNonNull(type.function().asName());
      whole.undeclared().remove(name);
      binds.add(new DataBind(name, constructors(type, name), whole.span()));
    }
    List<Sentence> sentences =
        out.collect(
            () ->
                TypeDeclarations.specifiedDatatypes(
                    out,
                    new Dec.Datatype(binds, List.of(), whole.span()),
                    new Exports(env.bindings())));
    origin(first.span()).comments().forEach(text -> out.emit(new Sentence.Comment(text)));
    Set<String> constructors = new HashSet<>();
    TypeLowering types = new TypeLowering(out);
    List<TypeDef> defs = binds.stream().map(bind -> types.definition(bind.name())).toList();
    Sorts.stated(out, defs, sentences)
        .forEach(sentence -> keepSpecification(sentence, constructors));
    for (int i = 0; i < group.size(); i++) {
      members.types().put(group.get(i).name(), ModuleMember.of(defs.get(i)));
    }
    return types.definition(first);
  }

  /** The datatypes of this signature, not yet declared, that one mentions directly or not. */
  private List<Binding.TypeCon> group(TyName first) {
    Set<TyName> needed = new HashSet<>();
    Deque<TyName> pending = new ArrayDeque<>(List.of(first));
    while (!pending.isEmpty()) {
      TyName name = pending.pop();
      if (whole.undeclared().contains(name) && needed.add(name)) {
        name.variants().stream()
            .map(TyName.Variant::argument)
            .filter(Objects::nonNull)
            .forEach(argument -> pending.addAll(Types.names(argument)));
      }
    }
    return env.bindings(Binding.TypeCon.class).stream()
        .filter(type -> !type.constructors().isEmpty() && needed.remove(type.function().asName()))
        .toList();
  }

  private List<DataBind.ConBind> constructors(Binding.TypeCon type, TyName name) {
    List<DataBind.ConBind> binds = new ArrayList<>();
    for (Binding.Value value : type.constructors()) {
      Type instance = value.scheme().instantiate(List.copyOf(name.parameters())).head();
      Symbol symbol =
          value.ref() instanceof Ref.Bound bound
              ? bound.symbol()
              : new Symbol(value.name(), whole.span());
      binds.add(
          new DataBind.ConBind(
              symbol,
              (Status.Constructor) value.status(),
              Fixity.NONFIX,
              instance instanceof Type.Arrow arrow ? arrow.from() : null,
              whole.span()));
    }
    return binds;
  }

  /** A module must repeat all that its type defines, so what is derived is only asked for. */
  private void keepSpecification(Sentence sentence, Set<String> constructors) {
    Sentence bare = sentence.bare();
    if (bare instanceof Sentence.Inductive inductive) {
      inductive
          .types()
          .forEach(type -> type.constructors().forEach(each -> constructors.add(each.name())));
      exact.add(inductive);
      out.emit(Sentence.command("Local Unset Elimination Schemes").derived());
      out.emit(inductive);
      out.emit(Sentence.command("Local Set Elimination Schemes").derived());
    } else if (bare instanceof Sentence.Instance instance) {
      instance(
          instance, instance.name(), Outline.unconditional(instance.binders()), instance.type());
    } else if (!sentence.isDerived()
        || (bare instanceof Sentence.Arguments arguments
            && constructors.contains(arguments.name()))) {
      out.emit(sentence);
    }
  }

  private Global value(Binding.Value value) {
    if (value.status() instanceof Status.Constructor) {
      return References.global(out, value.ref(), value.status(), value.scheme(), null);
    }
    Span span = value.ref() instanceof Ref.Bound bound ? bound.symbol().span() : null;
    Ty type;
    try {
      type = new TypeLowering(out).of(value.scheme().body());
    } catch (Refusal refusal) {
      throw span == null ? refusal : refusal.orAt(span);
    }
    Global global =
        Global.of(
            value.name(),
            type,
            value.status() instanceof Status.Exn ? Global.Kind.EXCEPTION : Global.Kind.VALUE,
            false);
    conjured(type).forEach(variable -> Constraints.require(out, global, new Ty.Var(variable)));
    Sentence.Definition built =
        TermScope.build(
            out,
            outer -> {
              ImplicitBinders header = ImplicitBinders.of(outer, global);
              return new Sentence.Definition("", header.binders(), null, header.scope().type(type));
            });
    Names.define(out, List.of(global), () -> {});
    out.emit(parameter(Names.declared(out, global), built.binders(), built.body()), origin(span));
    return global;
  }

  /**
   * The type variables of which a function must give a value without being handed one, as in {@code
   * 'a stack -> 'a}. Whatever implements it can fail, and so needs them inhabited.
   */
  private static Set<TyVar> conjured(Ty type) {
    Set<TyVar> given = new HashSet<>();
    Ty result = type.head();
    while (result instanceof Ty.Arrow arrow) {
      Ty parameter = arrow.parameter().head();
      boolean supplies =
          parameter instanceof Ty.Arrow function && given.containsAll(bare(function.parameter()));
      given.addAll(bare(supplies ? parameter.parts().get(1) : parameter));
      result = arrow.result().head();
    }
    Set<TyVar> needed = bare(result);
    needed.removeAll(given);
    return needed;
  }

  /** The variables that the type is, or has as components. */
  private static Set<TyVar> bare(Ty type) {
    Ty head = type.head();
    Set<TyVar> found = new LinkedHashSet<>();
    if (head instanceof Ty.Var variable) {
      found.add(variable.variable());
    } else if (head instanceof Ty.Tuple || head instanceof Ty.Fields) {
      head.parts().forEach(part -> found.addAll(bare(part)));
    }
    return found;
  }
}
