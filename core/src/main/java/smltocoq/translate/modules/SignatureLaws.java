package smltocoq.translate.modules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.ModuleExpr;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.define.StatedLaw;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.lower.Declarations;
import smltocoq.translate.lower.Laws;
import smltocoq.translate.lower.Meanings;
import smltocoq.translate.names.Names;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.state.Output;
import smltocoq.typed.Obligation;
import smltocoq.typed.SpecifiedLaw;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Ref;
import smltocoq.types.Signature;
import smltocoq.types.Status;

/**
 * The laws of signatures, as fields of module types and as theorems of modules. A law is translated
 * in {@code levels}: the components of its structure, after those of the structures around that.
 */
final class SignatureLaws {
  private SignatureLaws() {}

  /** Keeps the names of an environment's laws from what the open module hides. */
  static void promise(Output out, Env env) {
    SpecifiedLaw.of(env).forEach(law -> Names.promise(out, field(env, law)));
  }

  /**
   * Declares the field, unless that takes a definition, which every module would have to repeat.
   */
  static Optional<StatedLaw> specify(
      Declarations around, Env env, SpecifiedLaw law, List<ModuleMembers> levels) {
    Output out = around.out();
    bind(out, law, levels);
    StatedLaw stated =
        Modules.trial(
            around,
            () -> {
              List<StatedLaw> made = new ArrayList<>();
              List<Sentence> sentences =
                  out.collect(
                      () -> {
                        Optional<Refusal> unused =
                            out.attempt(
                                () -> made.add(Laws.specify(out, law.contract(), field(env, law))));
                      });
              sentences.forEach(out::emit);
              return made.isEmpty() || !Outline.of(sentences).entries().isEmpty()
                  ? null
                  : made.get(0);
            });
    if (stated == null) {
      out.emit(
          new Sentence.Comment("The law " + law.name() + " is stated for each structure only."));
    }
    out.note(
        "signature's law",
        law.contract().span(),
        stated == null
            ? "Coq cannot state this law without knowing the structure, so a functor cannot assume it. Each structure still has to meet it."
            : "The law is a field of the `Module Type`: a functor may assume it, and each structure has it as a theorem.");
    return Optional.ofNullable(stated);
  }

  /** Emits the theorems of an obligation in the open module. */
  static Optional<StatedLaw> hold(
      Output out, Env env, Obligation obligation, List<ModuleMembers> levels) {
    bind(out, obligation.law(), levels);
    return Laws.state(out, obligation.contract(), field(env, obligation.law()));
  }

  /** Gives the open module a law that another has. */
  static StatedLaw inherit(Output out, Env env, SpecifiedLaw law, StatedLaw original) {
    Term proof = Term.explicit(Names.path(out, original.theorem()));
    Helper copy = Helper.rebinding(field(env, law));
    Names.define(out, copy, name -> new Sentence.Definition(name, List.of(), null, proof));
    return new StatedLaw(copy, original.binders(), original.overStore());
  }

  /** The first law of a module type that the module does not have in just that form; or null. */
  static @Nullable SpecifiedLaw missing(Output out, ModuleMembers actual, ModuleMembers wanted) {
    for (Map.Entry<SpecifiedLaw, StatedLaw> field : wanted.laws().entrySet()) {
      StatedLaw own = actual.laws().get(field.getKey());
      String name = Names.declared(out, field.getValue().theorem());
      if (own == null
          || own.overStore()
          || !Names.declared(out, own.theorem()).equals(name)
          || !(Names.owner(out, own.theorem()) == actual.home() || actual.outline().declares(name))
          || !Outline.implicits(own.binders())
              .equals(Outline.implicits(field.getValue().binders()))) {
        return field.getKey();
      }
    }
    return null;
  }

  /** The Coq names of a module's laws, and of those inside it. */
  static List<String> names(Output out, ModuleMembers module) {
    List<String> names = new ArrayList<>();
    module.structures().values().forEach(inner -> names.addAll(names(out, inner)));
    module.laws().values().forEach(law -> names.add(Names.declared(out, law.theorem())));
    return names.stream().map(name -> Conformance.label(out, module) + "." + name).toList();
  }

  /**
   * A module that lacks nothing but the obligations, as their theorems and an {@code Include}. Null
   * if that will not do.
   */
  static @Nullable ModuleBody extension(
      Output out, ModuleDef module, ModuleMembers given, ExpectedSignature expected) {
    Map<SpecifiedLaw, StatedLaw> others = new LinkedHashMap<>(expected.wanted().laws());
    expected.obligations().forEach(each -> others.remove(each.law()));
    ModuleMembers rest = expected.wanted().withLaws(others, expected.wanted().outline());
    if (given.handle() == null
        || expected.obligations().stream().anyMatch(each -> !each.path().isEmpty())
        || new Conformance(out).mismatch(given, rest) != null) {
      return null;
    }
    Sentence include = new Sentence.Include(ModuleExpr.of(Names.path(out, given.handle())));
    Map<SpecifiedLaw, StatedLaw> laws = new LinkedHashMap<>(given.laws());
    // The names that it includes come last, where they cannot change what a law says.
    List<Sentence> sentences =
        out.inside(
            module,
            () -> {
              promise(out, expected.env());
              for (Obligation obligation : expected.obligations()) {
                hold(out, expected.env(), obligation, List.of(given))
                    .ifPresent(stated -> laws.put(obligation.law(), stated));
              }
              out.emit(include);
            });
    Outline own = Outline.of(sentences);
    Set<String> taken = new HashSet<>(given.outline().entries().keySet());
    taken.addAll(given.types().keySet());
    taken.addAll(given.values().keySet());
    given.laws().values().forEach(law -> taken.add(Names.declared(out, law.theorem())));
    return Collections.disjoint(taken, own.entries().keySet())
        ? new ModuleBody(
            given.namedBy(module).withLaws(laws, given.outline().plus(own)), sentences, null)
        : null;
  }

  private static String field(Env env, SpecifiedLaw law) {
    boolean taken = env.value(law.name()) != null || env.type(law.name()) != null;
    return Spelling.identifier(law.name()) + (taken ? "_LAW" : "");
  }

  /** Makes the specifications before a law mean these components. */
  private static void bind(Output out, SpecifiedLaw law, List<ModuleMembers> levels) {
    for (SpecifiedLaw.Scope scope : law.scopes()) {
      ModuleMembers members = levels.get(levels.size() - 1 - scope.up());
      Signature specified = scope.specified();
      specified.abbreviations().forEach(abbreviation -> Meanings.forget(out, abbreviation));
      members.realise(out, specified.env(), specified.flexible());
      for (Binding.Structure inner : specified.env().bindings(Binding.Structure.class)) {
        Meanings.define(out, ((Ref.Bound) inner.ref()).symbol(), members.structure(inner.name()));
      }
      for (Binding.Value value : specified.env().bindings(Binding.Value.class)) {
        if (!(value.status() instanceof Status.Constructor)) {
          bind(out, value.ref(), members.value(value.name()));
        }
      }
    }
  }

  private static void bind(Output out, Ref specified, ModuleMember<Global> member) {
    Global global = member.entity();
    if (global == null) {
      Meanings.refuse(out, specified, Objects.requireNonNull(member.refusal()));
    } else {
      Meanings.define(out, specified, global);
    }
  }
}
