package smltocoq.translate.effects;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Components;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.Val;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;
import smltocoq.translate.store.ConstantArrays;
import smltocoq.translate.store.Footprint;
import smltocoq.translate.store.StoreWorld;

/** The twins of the program's functions, of one kind, each defined when it is first needed. */
final class Twins {
  private static final Table<TwinKind.Of, Twin> KNOWN = new Table<>();

  private final Output out;
  private final TwinKind kind;
  private final Consumer<List<Definition>> define;
  private final TwinTypes types;

  /** The twins that are being made, and so have no Coq name yet. */
  private final Map<Global, Twin> open = new HashMap<>();

  Twins(Output out, TwinKind kind, Consumer<List<Definition>> define) {
    this.out = out;
    this.kind = kind;
    this.define = define;
    this.types = new TwinTypes(out, kind);
  }

  Output out() {
    return out;
  }

  TwinKind kind() {
    return kind;
  }

  TwinTypes types() {
    return types;
  }

  /** The twins for a handler, which code with the store uses for what only raises. */
  Twins withoutStore() {
    return as(TwinKind.HANDLED);
  }

  Twins withStore() {
    return as(TwinKind.STORED);
  }

  private Twins as(TwinKind other) {
    return other == kind ? this : new Twins(out, other, define);
  }

  void define(List<? extends Definition> definitions) {
    define.accept(definitions.stream().map(d -> ExceptionPatterns.remove(out, d)).toList());
  }

  /** The function's twin, if one has been made. */
  static @Nullable Twin known(Output out, TwinKind kind, Global function) {
    return KNOWN.get(out, kind.of(function));
  }

  /** The plain value of an expression that is computed with twins. */
  Expr viaTwins(Expr e) {
    return TwinConversions.toPlain(this, new Twinning(this, false).code(e).plain(out), e.type());
  }

  Twin of(Expr.Ref function) {
    Global global = function.global();
    if (global.home() != Global.Home.PROGRAM) {
      return BasisTwins.of(function, types);
    }
    Twin known = open.get(global);
    if (known != null) {
      return known;
    }
    known = known(out, kind, global);
    if (known == null
        || !Names.reachable(out, known.global())
        || ConstantArrays.outdate(out, known.global())) {
      List<Definition> part =
          kind == TwinKind.STORED
              ? TwinSources.withState(out, global)
              : TwinSources.part(out, global);
      if (part.isEmpty()) {
        throw new Refusal(
            function.origin().span(), new Cause.HandlesFunctorParameter(global.name()));
      }
      if (kind == TwinKind.STORED && part.get(0) instanceof Val val) {
        StoredValues.twin(this, val, function.origin().span());
      } else if (kind != TwinKind.STORED && LocalStores.isRunBy(out, global)) {
        LocalStores.twin(this, part, global);
      } else {
        make(part, member -> false);
      }
    }
    return Objects.requireNonNull(known(out, kind, global));
  }

  /**
   * Names the twin of a definition, which is yet to be defined. With {@code replacing}, there is no
   * plain form, and the twin has its name.
   */
  Twin declare(Definition source, boolean replacing) {
    Global plain = source.global();
    int arity = source instanceof Fun fun ? fun.arity() : 0;
    Ty type = types.function(plain.type(), arity, arity > 0);
    Twin twin =
        new Twin(replacing ? plain.retyped(type) : Global.generated(name(plain), type), arity);
    KNOWN.put(out, kind.of(plain), twin);
    if (replacing) {
      StoreWorld.replace(out, plain, twin.global());
    } else if (kind != TwinKind.STORED) {
      Footprint.of(out, plain).addTo(out, twin.global());
    }
    return twin;
  }

  /** Defines the twins of a part, of which those that pass the test replace their plain forms. */
  void make(List<Definition> part, Predicate<Global> replacing) {
    for (Definition source : part) {
      open.put(source.global(), declare(source, replacing.test(source.global())));
    }
    boolean recursive = Components.isRecursive(part);
    List<Definition> made =
        part.stream()
            .map(
                source ->
                    twin(
                        source,
                        recursive,
                        replacing.test(source.global()) ? source.origin() : Origin.NONE))
            .toList();
    if (kind == TwinKind.STORED) {
      Footprint.record(out, made);
    }
    define(made);
    for (Definition source : part) {
      Twin twin = Objects.requireNonNull(open.remove(source.global()));
      if (kind == TwinKind.HANDLED) {
        explain(source.global(), twin);
      } else if (kind == TwinKind.STORED && !replacing.test(source.global())) {
        out.note(
            "version with the store",
            null,
            "`%s` is `%s` for code that has the store: the functions that it takes may use the store, and its arrays are in it."
                .formatted(Names.declared(out, twin.global()), source.global().name()));
      }
    }
  }

  private void explain(Global function, Twin twin) {
    out.note(
        "exception as a value",
        null,
        "A handler can reach `"
            + function.name()
            + "`, and Coq cannot catch a `raise`. So its version `"
            + Names.declared(out, twin.global())
            + "` either `Returns` a value or `Raises` an exception; `let*` goes on only with a"
            + " value.");
  }

  /** A twin that stands outside its function's structure is named after both. */
  private String name(Global global) {
    ModuleDef owner = Names.reachable(out, global) ? Names.owner(out, global) : null;
    String prefix = owner == null || out.openModules().contains(owner) ? "" : owner.name() + "_";
    return prefix + global.name() + kind.suffix();
  }

  private Definition twin(Definition source, boolean recursive, Origin origin) {
    Global global = Objects.requireNonNull(open.get(source.global())).global();
    Twinning twinning = new Twinning(this, recursive);
    if (source instanceof Fun fun) {
      return new Fun(global, twinning.outcomes(fun.clauses()), measure(fun), origin);
    }
    return new Val(global, twinning.code(source.bodies().get(0)).plain(out), origin);
  }

  /** What the function's contract says about termination, if that fits the twin as it is. */
  private @Nullable Contract measure(Fun fun) {
    Contract contract = fun.contract();
    // A twin returns an outcome after its own parameters, so it cannot take further inputs.
    if (contract == null || contract.inputs().size() > fun.arity()) {
      return null;
    }
    List<Expr> conditions =
        Stream.of(contract.requires(), contract.decreases()).filter(Objects::nonNull).toList();
    Set<Local> functions = new HashSet<>();
    conditions.forEach(condition -> functions.addAll(HandledRegions.freeFunctions(condition)));
    boolean seesStore =
        kind == TwinKind.STORED
            && (StoreWorld.isNeededBy(out, contract)
                || conditions.stream()
                    .anyMatch(c -> c.contains(e -> StoreWorld.holdsArray(e.type()))));
    if (seesStore
        || !functions.isEmpty()
        || conditions.stream().anyMatch(e -> Effects.isConcerned(out, e))) {
      return null;
    }
    Twinning twinning = new Twinning(this, false);
    Pat output = twinning.pattern(contract.output());
    return new Contract(
        contract.inputs().stream().map(twinning::pattern).toList(),
        kind == TwinKind.STORED
            ? new Pat.Wild(kind.result(output.type()))
            : Outcomes.returning(output),
        contract.requires(),
        Exprs.ref(Builtins.TRUE, Builtins.BOOL),
        contract.decreases(),
        contract.capturesCode(),
        contract.origin());
  }
}
