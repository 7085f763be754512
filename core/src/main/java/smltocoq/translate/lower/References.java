package smltocoq.translate.lower;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Dialect;
import smltocoq.source.Span;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.library.BasisEntry;
import smltocoq.translate.library.Cells;
import smltocoq.translate.library.Library;
import smltocoq.translate.state.Output;
import smltocoq.translate.store.StoreWorld;
import smltocoq.typed.Exp;
import smltocoq.types.NumberTypes;
import smltocoq.types.Ref;
import smltocoq.types.Scheme;
import smltocoq.types.Status;
import smltocoq.types.Type;

/** Uses of names that are bound outside the declaration in hand. */
public final class References {
  private static final Set<String> BOUNDS = Set.of("Int.maxInt", "Int.minInt", "Int.precision");

  private References() {}

  /**
   * The global that a name of the program or of the Basis stands for.
   *
   * @throws Refusal if it has no translation
   */
  public static Global global(
      Output out, Ref ref, Status status, Scheme scheme, @Nullable Span use) {
    if (status.equals(Status.Constructor.VECTOR)) {
      Ty type = new TypeLowering(out).of(scheme.body());
      return Global.library("vector_of_list", type, Global.Kind.CONSTRUCTOR);
    }
    if (status instanceof Status.Constructor constructor) {
      Type body = scheme.body().head();
      Type result = body instanceof Type.Arrow arrow ? arrow.to().head() : body;
      TypeDef def = new TypeLowering(out).definition(((Type.App) result).name());
      return constructor(def, constructor.name(), use);
    }
    if (ref instanceof Ref.Basis basis) {
      return basis(out, basis, status, scheme);
    }
    Global global = Meanings.find(out, ref);
    if (global == null) {
      throw Meanings.useOf(out, ref, use);
    }
    return StoreWorld.source(out, global);
  }

  static Global global(Output out, Exp.Var use) {
    Global global = global(out, use.ref(), use.status(), use.scheme(), use.span());
    return use.mayOverflow() ? global.bounded() : global;
  }

  /** The name of the Basis member that the expression is, or else the empty string. */
  static String basisName(Exp exp) {
    return exp instanceof Exp.Var use && use.ref() instanceof Ref.Basis member
        ? member.qualifiedName()
        : "";
  }

  private static Global constructor(TypeDef def, String name, @Nullable Span use) {
    List<Global> all =
        def.self().head() instanceof Ty.App app ? app.def().constructors() : List.of();
    for (Global constructor : all) {
      if (constructor.name().equals(name)
          || (def.isBasis() && constructor.name().endsWith("." + name))) {
        return constructor;
      }
    }
    throw new Refusal(use, new Cause.UsesUntranslated(name));
  }

  private static Global basis(Output out, Ref.Basis ref, Status status, Scheme scheme) {
    boolean exception = status instanceof Status.Exn;
    // List.Empty is Empty, so both must be one global.
    String name =
        exception && Library.has(ref.name()) ? ref.name() : Cells.commonName(ref.qualifiedName());
    if (!Library.has(name)) {
      // Refused by its own name, rather than by that of a type in its signature.
      BasisEntry unused = Library.value(name, Builtins.UNIT);
    }
    Ty type = new TypeLowering(out).of(scheme.body());
    if (!name.equals(ref.qualifiedName()) && name.startsWith("Array")) {
      type = overAnyElement(type, new Ty.Var(new TyVar(false)));
    }
    if (ref.dialect() == Dialect.SMLNJ && BOUNDS.contains(name)) {
      return Global.library(name + NumberTypes.SMLNJ_INT_BITS, type, Global.Kind.VALUE);
    }
    Global member = Global.basis(name, type, exception ? Global.Kind.EXCEPTION : Global.Kind.VALUE);
    return ref.mayOverflow() ? member.bounded() : member;
  }

  /** The type of {@code Array}'s member, from that of its namesake over characters or bytes. */
  private static Ty overAnyElement(Ty type, Ty element) {
    return type.head() instanceof Ty.App app
            && Set.of("char", "Word8.word").contains(app.def().name())
        ? element
        : type.head().map(part -> overAnyElement(part, element));
  }
}
