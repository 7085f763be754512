package smltocoq.session.run;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import smltocoq.elaborate.Elaborator;
import smltocoq.parse.Fixities;
import smltocoq.parse.Lexeme;
import smltocoq.source.Dialect;
import smltocoq.syntax.Fixity;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Status;

/**
 * A project's members one after another, as one SML text that stands alone. There is such a text
 * unless a name that the project hides or renames would then mean something else.
 */
final class FlatText {
  private final Elaborator elaborator;
  private final StringBuilder text = new StringBuilder();
  private Env names;
  private Fixities fixities;
  private Dialect dialect;
  private boolean faithful = true;

  FlatText(Environments start, Elaborator elaborator) {
    this.elaborator = elaborator;
    this.names = start.loaded().written().plusAll(start.types().bindings());
    this.fixities = start.fixities();
    this.dialect = start.dialect();
  }

  /** Adds a member that has run from the given environments. */
  void add(Environments start, SmlRunner.Run run) {
    Set<String> mentioned = identifiers(run.transcript());
    prepare(start, mentioned::contains);
    text.append(SmlRunner.terminated(run.transcript())).append("\n\n");
    Environments after = run.environments();
    names = names.plusAll(after.types().since(start.types()));
    fixities = fixities.plus(after.fixities().since(start.fixities()));
    dialect = after.dialect();
  }

  /** The text, which is to leave the given environments. */
  Optional<String> finish(Environments end) {
    prepare(end, name -> true);
    return faithful ? Optional.of(text.toString().strip()) : Optional.empty();
  }

  /** What is in scope after the text. */
  Env names() {
    return names;
  }

  private void prepare(Environments wanted, Predicate<String> matters) {
    if (wanted.dialect() != dialect) {
      text.append(wanted.dialect().comment()).append('\n');
    }
    Set<String> operators = new TreeSet<>(fixities.directed());
    operators.addAll(wanted.fixities().directed());
    for (String name : operators) {
      Fixity fixity = wanted.fixities().of(name);
      if (!fixity.equals(fixities.of(name))) {
        text.append(fixity.directive(name)).append(";\n");
      }
    }
    fixities = wanted.fixities();
    for (Binding binding : wanted.types().bindings()) {
      faithful &= !matters.test(binding.name()) || binding.equals(names.counterpart(binding));
    }
    for (Binding binding : names.bindings()) {
      faithful &=
          !matters.test(binding.name())
              || wanted.types().counterpart(binding) != null
              || !captures(binding);
    }
  }

  /** Whether a binding that should be out of scope could change what valid SML means. */
  private boolean captures(Binding stray) {
    return (stray instanceof Binding.Value value && !value.status().equals(Status.VARIABLE))
        || Env.of(elaborator.lookup(Env.EMPTY, stray.name())).counterpart(stray) != null;
  }

  private static Set<String> identifiers(String sml) {
    Set<String> found = new HashSet<>();
    for (Lexeme lexeme : Lexeme.scan(sml)) {
      if (lexeme.kind() == Lexeme.Kind.IDENTIFIER || lexeme.kind() == Lexeme.Kind.SYMBOL) {
        found.add(sml.substring(lexeme.start(), lexeme.end()).split("\\.", -1)[0]);
      }
    }
    return found;
  }
}
