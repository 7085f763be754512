package smltocoq.elaborate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.Dec.Abstype;
import smltocoq.syntax.Dec.Datatype;
import smltocoq.syntax.Dec.Exn;
import smltocoq.syntax.Dec.FixityDec;
import smltocoq.syntax.Dec.Fun;
import smltocoq.syntax.Dec.Functor;
import smltocoq.syntax.Dec.Local;
import smltocoq.syntax.Dec.Open;
import smltocoq.syntax.Dec.Replication;
import smltocoq.syntax.Dec.Structure;
import smltocoq.syntax.Dec.Val;
import smltocoq.syntax.Id;
import smltocoq.syntax.TypeBind;
import smltocoq.typed.DataBind;
import smltocoq.typed.Dec;
import smltocoq.typed.ExnBind;
import smltocoq.types.Abbreviation;
import smltocoq.types.Binding;
import smltocoq.types.Ref;
import smltocoq.types.Status;
import smltocoq.types.Symbol;
import smltocoq.types.Type;

/** Declarations of the core and the module language (rules 15 to 24, 30, 31 and 56 to 60). */
final class DeclarationRules implements smltocoq.syntax.Dec.Visitor<Declared<Dec>> {
  private final StaticContext context;

  DeclarationRules(StaticContext context) {
    this.context = context;
  }

  static Declared<List<Dec>> sequence(StaticContext start, List<smltocoq.syntax.Dec> decs) {
    StaticContext context = start;
    List<Dec> typed = new ArrayList<>();
    List<Binding> bindings = new ArrayList<>();
    for (var dec : decs) {
      Declared<Dec> declared = dec.accept(new DeclarationRules(context));
      context.inference().budget().spend(declared.bindings().size(), dec.span());
      typed.add(declared.tree());
      bindings.addAll(declared.bindings());
      context = context.plus(declared.bindings());
    }
    return new Declared<>(List.copyOf(typed), List.copyOf(bindings));
  }

  @Override
  public Declared<Dec> visitVal(Val dec) {
    return ValRules.declare(context, dec);
  }

  @Override
  public Declared<Dec> visitFun(Fun dec) {
    return FunRules.declare(context, dec);
  }

  @Override
  public Declared<Dec> visitType(smltocoq.syntax.Dec.Type dec) {
    Declared<List<Abbreviation>> types =
        new TypeDeclarationRules(context).abbreviations(dec.binds());
    return new Declared<>(new Dec.TypeDec(types.tree(), dec.span()), types.bindings());
  }

  @Override
  public Declared<Dec> visitDatatype(Datatype dec) {
    Declared<Dec.Datatype> types = datatypes(dec.binds(), dec.withTypes(), dec.span());
    return new Declared<>(types.tree(), types.bindings());
  }

  private Declared<Dec.Datatype> datatypes(
      List<smltocoq.syntax.DataBind> binds, List<TypeBind> withTypes, Span span) {
    Declared<Dec.Datatype> types =
        new TypeDeclarationRules(context).datatypes(binds, withTypes, span);
    types.tree().binds().forEach(bind -> context.inference().declare(bind.name()));
    return types;
  }

  @Override
  public Declared<Dec> visitReplication(Replication dec) {
    Binding.TypeCon type = new TypeDeclarationRules(context).replicate(dec.name(), dec.original());
    return new Declared<>(
        new Dec.Replication(type, dec.span()), TypeDeclarationRules.withConstructors(type));
  }

  @Override
  public Declared<Dec> visitAbstype(Abstype dec) {
    Declared<Dec.Datatype> types = datatypes(dec.binds(), dec.withTypes(), dec.span());
    Declared<List<Dec>> body = sequence(context.plus(types.bindings()), dec.body());
    List<Binding> bindings = new ArrayList<>();
    for (DataBind bind : types.tree().binds()) {
      bind.name().conceal();
      bindings.add(TypeDeclarationRules.binding(bind.name()));
    }
    types.tree().withTypes().forEach(with -> bindings.add(TypeDeclarationRules.binding(with)));
    bindings.addAll(body.bindings());
    return new Declared<>(new Dec.Abstype(types.tree(), body.tree(), dec.span()), bindings);
  }

  @Override
  public Declared<Dec> visitExn(Exn dec) {
    List<ExnBind> binds = new ArrayList<>();
    List<Binding> bindings = new ArrayList<>();
    for (var bind : dec.binds()) {
      Symbol symbol = new Symbol(bind.name().name(), bind.name().span());
      Type argument = bind.argument() == null ? null : context.type(bind.argument());
      Ref original = null;
      if (bind.original() != null) {
        Binding.Value value = context.lookup().value(bind.original());
        if (!(value.status() instanceof Status.Exn)) {
          throw new SourceError(
              Cause.STATIC_SEMANTICS,
              bind.original().span(),
              "`" + bind.original() + "` is not an exception");
        }
        original = value.ref();
        argument = value.scheme().body().head() instanceof Type.Arrow arrow ? arrow.from() : null;
      }
      binds.add(new ExnBind(symbol, bind.fixity(), argument, original, bind.span()));
      bindings.add(TypeDeclarationRules.exception(symbol, argument));
    }
    return new Declared<>(new Dec.Exn(List.copyOf(binds), dec.span()), bindings);
  }

  @Override
  public Declared<Dec> visitLocal(Local dec) {
    Declared<List<Dec>> hidden = sequence(context, dec.hidden());
    Declared<List<Dec>> body = sequence(context.plus(hidden.bindings()), dec.body());
    return new Declared<>(
        new Dec.Local(hidden.tree(), body.tree(), body.bindings(), dec.span()), body.bindings());
  }

  @Override
  public Declared<Dec> visitOpen(Open dec) {
    List<Binding.Structure> structures =
        dec.structures().stream().map(context.lookup()::structure).toList();
    List<Binding> bindings =
        structures.stream()
            .flatMap(each -> context.lookup().opened(each, dec.span()).stream())
            .toList();
    return new Declared<>(new Dec.Open(structures, bindings, dec.span()), bindings);
  }

  @Override
  public Declared<Dec> visitFixityDec(FixityDec dec) {
    List<String> names = dec.names().stream().map(Id::name).toList();
    List<Binding.Value> values =
        names.stream().map(context.lookup()::findValue).filter(Objects::nonNull).toList();
    return new Declared<>(new Dec.FixityDec(dec.fixity(), names, values, dec.span()), List.of());
  }

  @Override
  public Declared<Dec> visitStructure(Structure dec) {
    return StructureRules.declare(context, dec);
  }

  @Override
  public Declared<Dec> visitSignature(smltocoq.syntax.Dec.Signature dec) {
    return SignatureRules.declare(context, dec);
  }

  @Override
  public Declared<Dec> visitFunctor(Functor dec) {
    return FunctorRules.declare(context, dec);
  }

  @Override
  public Declared<Dec> visitLaw(smltocoq.syntax.Dec.LawDec dec) {
    return new Declared<>(new Dec.Law(LawRules.elaborate(context, dec.law())), List.of());
  }
}
