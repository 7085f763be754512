package smltocoq.translate.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Sentence;
import smltocoq.source.Span;
import smltocoq.translate.effects.ExceptionDeclarations;
import smltocoq.translate.inductives.Inductives;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.names.Infixes;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.translate.terms.TermScope;
import smltocoq.typed.DataBind;
import smltocoq.typed.Dec;
import smltocoq.typed.ExnBind;
import smltocoq.types.Binding;
import smltocoq.types.Ref;
import smltocoq.types.Scheme;
import smltocoq.types.Status;
import smltocoq.types.Symbol;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.TypeFunction;
import smltocoq.types.Types;

/** Declarations of types and exceptions, wherever they stand. */
public final class TypeDeclarations {
  private TypeDeclarations() {}

  public static void datatypes(Output out, Dec.Datatype dec, Exports exports, Origin origin) {
    datatypes(out, dec, exports, group -> Inductives.define(out, group, origin));
  }

  /** The datatypes of a signature. */
  public static void specifiedDatatypes(Output out, Dec.Datatype dec, Exports exports) {
    datatypes(out, dec, exports, group -> Inductives.specify(out, group));
  }

  private static void datatypes(
      Output out, Dec.Datatype dec, Exports exports, Consumer<List<TypeDef>> emitter) {
    TypeLowering types = new TypeLowering(out);
    List<TypeDef> group = new ArrayList<>();
    for (DataBind bind : dec.binds()) {
      TyName name = bind.name();
      TypeDef def =
          TypeDef.of(name.name(), types.parameters(name.parameters()), exports.hides(name));
      Meanings.define(out, name, def);
      group.add(def);
      if (!name.admitsEquality()) {
        Inductives.denyEquality(out, def);
      }
    }
    List<Global> all = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      TypeDef def = group.get(i);
      List<Global> constructors = new ArrayList<>();
      for (DataBind.ConBind bind : dec.binds().get(i).constructors()) {
        Global constructor = constructor(types, bind, def, exports.hides(bind.symbol()));
        Meanings.define(out, new Ref.Bound(bind.symbol()), constructor);
        Infixes.remember(out, constructor, bind.fixity());
        constructors.add(constructor);
      }
      def.define(new TypeDef.Data(List.copyOf(constructors)));
      all.addAll(constructors);
    }
    emitter.accept(group);
    all.forEach(constructor -> Infixes.declare(out, constructor, false));
  }

  /** Emits {@code Definition t A := ...} and returns the type that it names. */
  public static TypeDef alias(
      Output out, String name, TypeFunction function, boolean hidden, Origin origin) {
    TypeLowering types = new TypeLowering(out);
    TypeDef def = TypeDef.of(name, types.parameters(function.parameters()), hidden);
    Ty meaning = types.of(function.body());
    def.define(new TypeDef.Alias(meaning));
    emitAlias(out, def, meaning, origin);
    return def;
  }

  /** Names an abbreviation and emits its definition. */
  public static void emitAlias(Output out, TypeDef def, Ty meaning, Origin origin) {
    // Built before the name is taken: in its own body, a rebound name is still the older one.
    Sentence.Definition built =
        TermScope.build(
            out,
            outer -> {
              TermScope scope = outer.withTypeVariables(def.parameters());
              List<Binder> binders = scope.typeBinders(def.parameters());
              return new Sentence.Definition("", binders, null, scope.type(meaning));
            });
    Names.define(
        out,
        List.of(def),
        () ->
            out.emit(
                new Sentence.Definition(
                    Names.declared(out, def), built.binders(), null, built.body()),
                origin));
  }

  /** Declares an exception. One in a {@code let} has no exports. */
  static Global exception(Output out, ExnBind bind, @Nullable Exports exports, Origin origin) {
    Symbol symbol = bind.symbol();
    Ref original = bind.original();
    boolean hidden = exports == null || exports.hides(symbol);
    Global exception;
    if (original == null) {
      Ty type = new TypeLowering(out).constructorType(bind.argument(), Builtins.EXN);
      exception = Global.of(symbol.name(), type, Global.Kind.EXCEPTION, hidden);
      ExceptionDeclarations.define(out, exception, origin);
    } else {
      Type argument = bind.argument();
      Type type = argument == null ? Types.EXN : new Type.Arrow(argument, Types.EXN);
      exception =
          References.global(
              out, original, new Status.Exn(argument != null), Scheme.mono(type), bind.span());
      if (exports != null && (!hidden || exports.exports(symbol.name(), original))) {
        expose(out, symbol.name(), exception);
      }
    }
    Meanings.define(out, new Ref.Bound(symbol), exception);
    return exception;
  }

  /** {@code datatype t = datatype u}: the type and its constructors get their plain names. */
  static void replicate(Output out, Binding.TypeCon binding, Exports exports, Span span) {
    if (exports.contains(binding)) {
      TypeDef unused = alias(out, binding.name(), binding.function(), false, Origin.at(span));
    }
    for (Binding.Value value : binding.constructors()) {
      if (exports.exports(value.name(), value.ref())) {
        expose(
            out,
            value.name(),
            References.global(out, value.ref(), value.status(), value.scheme(), span));
      }
    }
  }

  /** The Basis is in scope in Coq under its own names only. */
  private static void expose(Output out, String name, Global global) {
    if (global.home() == Global.Home.PROGRAM) {
      Names.expose(out, name, global);
    }
  }

  private static Global constructor(
      TypeLowering types, DataBind.ConBind bind, TypeDef def, boolean hidden) {
    try {
      Ty type = types.constructorType(bind.argument(), def.self());
      if (!def.parameters().containsAll(type.variables())) {
        throw new Refusal(null, new Cause.DatatypeOverOuterVariable());
      }
      return Global.of(bind.symbol().name(), type, Global.Kind.CONSTRUCTOR, hidden);
    } catch (Refusal refusal) {
      throw refusal.orAt(bind.span());
    }
  }
}
