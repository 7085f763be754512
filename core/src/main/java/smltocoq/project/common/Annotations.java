package smltocoq.project.common;

import java.util.Optional;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import smltocoq.source.Diagnostic;
import smltocoq.source.SourceError;

/** The annotations of an ML Basis file that are in force for a member, by their names. */
public record Annotations(PMap<String, String> values) {
  public static final Annotations NONE = new Annotations(HashTreePMap.empty());

  /** With one more, such as {@code redundantMatch ignore}. */
  public Annotations plus(String annotation) {
    String[] words = annotation.strip().split("\\s+", 2);
    return new Annotations(values.plus(words[0], words.length > 1 ? words[1] : ""));
  }

  /** Whether they allow syntax that is part of SML/NJ's dialect. */
  public boolean allowDialect() {
    return values.entrySet().stream()
        .anyMatch(
            each ->
                each.getValue().equals("true")
                    && each.getKey().matches("allow(SuccessorML|OrPats|SigWithtype|Vector.*)"));
  }

  /** A warning, unless it is to be ignored. One that is to be an error is thrown. */
  public Optional<Diagnostic> judge(Diagnostic warning) {
    String level =
        switch (warning.cause()) {
          case INEXHAUSTIVE_MATCH -> values.getOrDefault("nonexhaustiveMatch", "");
          case REDUNDANT_MATCH -> values.getOrDefault("redundantMatch", "");
          default -> "";
        };
    if (level.equals("error")) {
      throw new SourceError(
          new Diagnostic(
                  Diagnostic.Severity.ERROR,
                  warning.span(),
                  warning.message(),
                  warning.hints(),
                  warning.cause())
              .withHint("an `ann` of the project makes this an error"));
    }
    return level.equals("ignore") ? Optional.empty() : Optional.of(warning);
  }
}
