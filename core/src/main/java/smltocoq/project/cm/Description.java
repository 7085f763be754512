package smltocoq.project.cm;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import smltocoq.project.common.Scanner.Token;
import smltocoq.source.Span;
import smltocoq.syntax.ModuleName;

/** A description file as it is written. A group with no export list has a null one. */
record Description(
    Span heading, boolean library, @Nullable Export exports, List<Guarded<Entry>> members) {

  /** An item of a list that the preprocessor may choose from. */
  sealed interface Guarded<T> {}

  /** An item that is always there. */
  record Plain<T>(T item) implements Guarded<T> {}

  /** {@code #if}; an {@code #elif} nests. */
  record Choice<T>(Span condition, List<Guarded<T>> whenTrue, List<Guarded<T>> whenFalse)
      implements Guarded<T> {}

  /** {@code #error}. */
  record Stop<T>(Span line, String message) implements Guarded<T> {}

  /** A member, as {@code path : class (options)}. */
  record Entry(Token path, @Nullable Token memberClass, List<Option> options) {}

  /** A tool's option: a word, or {@code word : value}, or {@code word : (options)}. */
  record Option(Token word, List<Option> values) {
    /** The word after {@code name :}. */
    static Optional<Token> value(List<Option> options, String name) {
      return values(options, name).stream().map(Option::word).findFirst();
    }

    static List<Option> values(List<Option> options, String name) {
      return options.stream()
          .filter(option -> option.word.is(name))
          .flatMap(option -> option.values.stream())
          .toList();
    }
  }

  /** A set of module names. */
  sealed interface Export {}

  /** One name. */
  record Named(ModuleName name, Span span) implements Export {}

  /** {@code source(path)}, {@code group(path)} or {@code library(path)}; a path may be a dash. */
  record Members(Group.Role role, Token path) implements Export {}

  /** Sets side by side. */
  record Union(List<Guarded<Export>> sets) implements Export {}

  /** {@code left * right}, or {@code left - right}. */
  record Filtered(Export left, boolean intersection, Export right) implements Export {}
}
