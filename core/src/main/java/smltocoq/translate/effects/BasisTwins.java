package smltocoq.translate.effects;

import java.util.Set;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Library;

/** Which Basis functions raise exceptions, and which have a twin in coq-lib; by their Coq names. */
final class BasisTwins {
  private static final Set<String> DIVISIONS = words("div modulo quot rem Word.div Word.modulo");

  /** A recursion's measure may rest on these. */
  private static final Set<String> SHRINKING = words("tl take drop div modulo quot rem");

  /** These raise when they are given their first argument, and then return a function. */
  private static final Set<String> EARLY = words("Real.fmt Substring.triml Substring.trimr");

  private static final Set<String> RAISING =
      words(
          """
          hd tl last nth take drop tabulate valOf div modulo quot rem divMod quotRem pow log2
          Word.div Word.modulo floor ceil trunc round Real.toInt Real.toLargeInt Real.checkFloat
          Real.sign Real.compare Real.fmt chr Char.succ Char.pred String.sub String.substring
          String.extract CharVector.sub CharVector.update CharVector.tabulate Vector.sub
          Vector.update Vector.tabulate ListPair.zipEq ListPair.appEq ListPair.mapEq
          ListPair.foldlEq ListPair.foldrEq Substring.sub Substring.slice Substring.extract
          Substring.substring Substring.splitAt Substring.triml Substring.trimr Substring.span""");

  private static final Set<String> RAISING_WITHOUT_TWIN = words("Word.scan Word.fromString");

  private static final Set<String> HIGHER_ORDER =
      words(
          """
          compose map app mapPartial foldl foldr find existsb all filter partition collate
          Option.map Option.app Option.mapPartial Option.filter Option.compose Option.composePartial
          ListPair.app ListPair.map ListPair.foldl ListPair.foldr ListPair.all ListPair.existsb
          ListPair.allEq Vector.app Vector.appi Vector.map Vector.mapi Vector.foldl Vector.foldr
          Vector.foldli Vector.foldri Vector.find Vector.findi Vector.existsb Vector.all
          Vector.collate String.map String.translate String.collate String.fields String.tokens
          CharVector.map CharVector.app CharVector.foldl CharVector.foldr CharVector.find
          CharVector.existsb CharVector.all""");

  private static final Set<String> UNQUALIFIED_STRUCTURES = words("List Int LargeInt IntInf Op");
  private static final Set<String> TOP_LEVEL = words("valOf chr floor ceil trunc round");

  private BasisTwins() {}

  static boolean raises(Expr.Ref member) {
    String key = key(member);
    return RAISING.contains(key) || RAISING_WITHOUT_TWIN.contains(key);
  }

  static boolean shrinks(Expr.Ref member) {
    return member.global().home() == Global.Home.BASIS && SHRINKING.contains(key(member));
  }

  /** Whether this is a division by a constant other than zero, which cannot raise. */
  static boolean dividesByConstant(Expr.App app) {
    return app.function() instanceof Expr.Ref ref
        && ref.global().home() == Global.Home.BASIS
        && app.argument() instanceof Expr.Product pair
        && pair.children().size() == 2
        && pair.children().get(1) instanceof Expr.Lit divisor
        && divisor.constant() instanceof Constant.Whole whole
        && whole.value().signum() != 0
        && DIVISIONS.contains(key(ref));
  }

  /**
   * The twin of a member that raises, or that takes a function.
   *
   * @throws Refusal if coq-lib has none
   */
  static Twin of(Expr.Ref member, TwinTypes types) {
    Global global = member.global();
    String key = global.home() == Global.Home.BASIS ? key(member) : "";
    if (!RAISING.contains(key) && !HIGHER_ORDER.contains(key)) {
      throw new Refusal(member.origin().span(), new Cause.HandlesBasisWithoutTwin(global.name()));
    }
    int arity = EARLY.contains(key) ? 1 : TwinTypes.arity(global.type());
    Ty generic = DIVISIONS.contains(key) ? member.type() : global.type();
    String name = key.replace('.', '_') + "_exn";
    return new Twin(
        Global.library(name, types.function(generic, arity, true), Global.Kind.VALUE), arity);
  }

  /** One name for all the ways to a member. */
  private static String key(Expr.Ref member) {
    String name = Library.value(member.global().name(), member.type()).name();
    int dot = name.lastIndexOf('.');
    String structure = name.substring(0, Math.max(dot, 0));
    String last = name.substring(dot + 1);
    if (UNQUALIFIED_STRUCTURES.contains(structure) || TOP_LEVEL.contains(last)) {
      return last;
    }
    return structure.contains("Word") ? "Word." + last : name;
  }

  private static Set<String> words(String text) {
    return Set.of(text.replace('\n', ' ').split(" "));
  }
}
