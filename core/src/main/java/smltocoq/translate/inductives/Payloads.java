package smltocoq.translate.inductives;

import java.util.ArrayList;
import java.util.List;
import smltocoq.gallina.Tactic;
import smltocoq.gallina.Term;
import smltocoq.translate.datatypes.DatatypeGroup;
import smltocoq.translate.datatypes.Inhabitation;
import smltocoq.translate.datatypes.TypeContents;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.library.BasisType;
import smltocoq.translate.names.Names;
import smltocoq.translate.records.FreshNames;
import smltocoq.translate.records.Records;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * The types that an exception can carry in Coq: those made of data alone. Their {@code Encode} and
 * {@code Decode} instances are derived on first need.
 */
public final class Payloads {

  /** One of the group's instances; if it is out of reach, so are the others. */
  private static final Table<DatatypeGroup, Entity> DERIVED = new Table<>();

  private Payloads() {}

  public static boolean isPossible(Output out, Ty type) {
    return !TypeContents.any(type, part -> !isData(out, part));
  }

  /**
   * Emits the instances for a type at which {@code user} puts values in a local exception.
   *
   * @throws Refusal if there can be none
   */
  public static void require(Output out, Ty type, Expr.Ref user) {
    if (!isPossible(out, type)) {
      throw new Refusal(user.origin().span(), new Cause.PutsOpaquePayload(user.global().name()));
    }
    derive(out, type);
  }

  /** The same where {@code user} keeps the values in cells. */
  public static void requireInCell(Output out, Ty type, Expr.Ref user) {
    String function = user.global().home() == Global.Home.PROGRAM ? user.global().name() : null;
    List<Ty> obstacles = new ArrayList<>();
    if (TypeContents.any(type, part -> !isStored(out, part) && obstacles.add(part))) {
      throw new Refusal(
          user.origin().span(),
          obstacles.get(0) instanceof Ty.App opaque
                  && !TypeContents.any(type, Ty.Arrow.class::isInstance)
              ? new Cause.OpaqueValueInCell(function, opaque.def().name())
              : new Cause.FunctionInCell(function));
    }
    derive(out, type);
  }

  /** Emits the instances that a possible type still lacks. */
  public static void derive(Output out, Ty type) {
    derive(out, type, List.of());
  }

  private static void derive(Output out, Ty type, List<TypeDef> open) {
    Ty head = type.head();
    head.parts().forEach(part -> derive(out, part, open));
    if (head instanceof Ty.Fields fields) {
      Records.derivePayload(out, fields.labels());
    } else if (head instanceof Ty.App app
        && Inhabitation.isDatatype(app.def())
        && !open.contains(app.def())) {
      derive(out, DatatypeGroup.of(out, app.def()));
    }
  }

  private static void derive(Output out, DatatypeGroup group) {
    Entity known = DERIVED.get(out, group);
    if (known != null && Names.reachable(out, known)) {
      return;
    }
    group.arguments().forEach(argument -> derive(out, argument, group.members()));
    GroupTerms words = new GroupTerms(out, group);
    DerivedInstances instances = new DerivedInstances(words, null);
    out.derived(
        () -> {
          instances.derive(new Encoding(words));
          DERIVED.put(out, group, instances.derive(new Decoding(words)));
        });
  }

  private static boolean isStored(Output out, Ty type) {
    return (type instanceof Ty.App app && app.def().isBasis())
        ? BasisType.named(app.def().name()).stored()
        : isData(out, type);
  }

  private static boolean isData(Output out, Ty type) {
    if (!(type instanceof Ty.App app)) {
      return !(type instanceof Ty.Arrow);
    }
    return app.def().isBasis()
        ? BasisType.named(app.def().name()).carried()
        : Inhabitation.isDatatype(app.def())
            && Inhabitation.isPossible(out, app)
            && !Inhabitation.isCoinductive(out, app);
  }

  /** A constructor's position, with its argument. */
  private static Term tagged(GroupTerms words, Global constructor, Term argument) {
    Term position = Term.integer(constructor.datatype().constructors().indexOf(constructor));
    return words.library("Datum.Pair", words.library("Datum.Whole", position), argument);
  }

  /** A tactic's argument has no expected type, so class resolution would guess what is open. */
  private static Term match(List<Term> operands, Term result, List<Term.Case> cases) {
    return new Term.Ltac(Tactic.call("unfold_tuples", new Term.Match(operands, result, cases)));
  }

  private record Encoding(GroupTerms words) implements DerivedMethod {
    @Override
    public List<String> classes() {
      return List.of("Encode");
    }

    @Override
    public String prefix() {
      return "encode";
    }

    @Override
    public Term operand(TypeDef def) {
      return words.self(def);
    }

    @Override
    public Term result(TypeDef def, List<Term> operands) {
      return words.library("Datum.t");
    }

    @Override
    public Term body(TypeDef def, List<Term> operands, FreshNames fresh) {
      Term a = Term.ref(fresh.name("a"));
      List<Term.Case> cases = new ArrayList<>();
      for (Global c : def.constructors()) {
        Term argument =
            c.takesArgument() ? words.library("encode", a) : words.library("Datum.Nothing");
        cases.add(Term.when(words.built(c, a), tagged(words, c, argument)));
      }
      return match(operands, result(def, operands), cases);
    }
  }

  private record Decoding(GroupTerms words) implements DerivedMethod {
    @Override
    public List<String> classes() {
      return List.of("Inhabited", "Decode");
    }

    @Override
    public String prefix() {
      return "decode";
    }

    @Override
    public Term operand(TypeDef def) {
      return words.library("Datum.t");
    }

    @Override
    public Term result(TypeDef def, List<Term> operands) {
      return words.self(def);
    }

    @Override
    public Term body(TypeDef def, List<Term> operands, FreshNames fresh) {
      Term a = Term.ref(fresh.name("a"));
      List<Term.Case> cases = new ArrayList<>();
      for (Global c : def.constructors()) {
        cases.add(Term.when(tagged(words, c, a), words.built(c, words.library("decode", a))));
      }
      cases.add(Term.when(Term.HOLE, words.library("inhabitant")));
      return match(operands, result(def, operands), cases);
    }
  }
}
