package smltocoq.translate.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The names and tokens that any supported Coq knows once it has read a translation's header. */
final class Header {
  static final Set<String> KEYWORDS =
      Set.of(
          ("_ Axiom CoFixpoint Definition Fixpoint Hypothesis Notation Parameter Prop SProp Set"
                  + " Theorem Type Variable as at by cofix else end exists exists2 fix for forall fun if in let"
                  + " match mod return then using where with"
                  + " ! # #[ $ % & && &&& &&? ' ( () ) * ** + ++ , - -> . .( .* .+ .- .. ... ./ / /\\ :"
                  + " :: ::= ::> := :=! :> ; < <+ <- <-> <: <<: <= <=? <> <>? <? = => =? > >-> >= >=?"
                  + " >? ? ?$ ?( ?= @ [ [= \\/ \\o ] ^ ^^ `( `{ { {| | |- || ||? ||| } ~")
              .split(" ", -1));

  private Header() {}

  /** Loaded on first need. */
  private static final class Constructors {
    static final Set<String> ALL = Set.of(resource("constructors.txt").strip().split("\\s", -1));
  }

  /** Loaded when a program first shadows something that its translation needs. */
  private static final class Homes {
    static final Map<String, String> ALL = read();

    private static Map<String, String> read() {
      Map<String, String> homes = new HashMap<>();
      String home = "";
      for (String word : resource("homes.txt").strip().split("\\s+", -1)) {
        if (word.endsWith(":")) {
          home = word.substring(0, word.length() - 1);
        } else {
          homes.put(word, home);
        }
      }
      return homes;
    }
  }

  static Set<String> constructors() {
    return Constructors.ALL;
  }

  /** The library file of each name, or with a final dot of the members of a module. */
  static Map<String, String> homes() {
    return Homes.ALL;
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Header.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
