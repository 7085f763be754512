package smltocoq.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smltocoq.source.Source;
import smltocoq.source.Span;
import smltocoq.syntax.Exp;
import smltocoq.syntax.Pat;
import smltocoq.syntax.Ty;

/** Each snippet shows with «» the phrases that its text must be parsed into, spans included. */
class GroupingTest {
  private static final Set<Class<?>> BRACKETED =
      Set.of(
          Exp.Apply.class,
          Exp.Infix.class,
          Exp.Typed.class,
          Exp.AndAlso.class,
          Exp.OrElse.class,
          Exp.Handle.class,
          Exp.Raise.class,
          Exp.If.class,
          Exp.While.class,
          Exp.Case.class,
          Exp.Fn.class,
          Pat.Apply.class,
          Pat.Infix.class,
          Pat.Typed.class,
          Pat.Layered.class,
          Ty.Tuple.class,
          Ty.Arrow.class);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "««1 + «2 * 3»» - 4»",
        "«1 :: «2 :: «xs @ ys»»»",
        "«««f x» y» + «g z»»",
        "«(«1 + 2») * 3»",
        "««op + (1, 2)» = «#1 p»»",
        "««foldl op +» 0»",
        "««a Int.+» b»",
        "««a orelse «b andalso c»» orelse d»",
        "«««a andalso b» andalso c» handle E => d»",
        "«a andalso «if b then c else «d orelse e»»»",
        "«««x + 1» : int» andalso b»",
        "«raise «E handle F => 1»»",
        "«if a then b else «c handle E => 1»»",
        "«while a do «b := «c + 1»»»",
        "«case a of 1 => «case b of 2 => 3 | 4 => 5»»",
        "«fn x => «fn y => «x y» | _ => 0»»",
        "fun f 0 = («case a of 1 => 2») | f n = «n + 1»",
        "val ««SOME x» :: «y :: zs»» = l",
        "val «all as «x :: _»» = l",
        "val «x :: «rest as «y :: _»»» = l",
        "val «all : t as «x :: _»» = l",
        "val ««x :: xs» : int list» = l",
        "type t = ««int * int list» -> «bool -> unit»»",
        "type t = «(«a -> b») * («c * d») * e»",
        "infixr 7 ** val x = «1 + «2 ** «3 ** 4»»»",
        "nonfix + val x = «+ (1, 2)»",
        "val x = let infix f in «1 f 2» end val y = ««1 f» 2»",
        "local infix f in infix g end val x = «1 g «f 2»»",
        "structure S = struct infix f end val x = ««1 f» 2»",
        "infix ++ fun a ++ b = «a + b» fun (a ++ b) c = «a ++ c» fun op ++ p = p",
        "val x = («!! r»)",
        "infix ==> val x = «a ==> ENSURES»",
        "(!! f x ==> y; REQUIRES: «x > 0»; ENSURES: «y > x»; !!) fun f x = «x + 1»",
        "fun f x = x (!! g («x :: _») ==> y; ENSURES: «y = x» !!) and g l = «hd l»",
        "«1 (* a (* nested *) comment *) + 2»",
      })
  void groups(String expected) throws ReflectiveOperationException {
    String text = expected.replaceAll("[«»]", "");
    List<Span> phrases = new ArrayList<>();
    collect(Parser.parse(new Source("t", text), Fixities.initial()).decs(), phrases);
    StringBuilder actual = new StringBuilder();
    for (int i = 0; i <= text.length(); i++) {
      for (Span phrase : phrases) {
        actual.append(phrase.end() == i ? "»" : phrase.start() == i ? "«" : "");
      }
      actual.append(text, i, Math.min(i + 1, text.length()));
    }
    assertThat(actual.toString()).isEqualTo(expected);
  }

  private static void collect(Object tree, List<Span> phrases) throws ReflectiveOperationException {
    if (tree instanceof List<?> items) {
      for (Object item : items) {
        collect(item, phrases);
      }
    } else if (tree instanceof Record) {
      for (RecordComponent component : tree.getClass().getRecordComponents()) {
        Object child = component.getAccessor().invoke(tree);
        if (child instanceof Span span && BRACKETED.contains(tree.getClass())) {
          phrases.add(span);
        }
        collect(child, phrases);
      }
    }
  }
}
