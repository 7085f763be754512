package smltocoq.session.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import smltocoq.elaborate.Elaborator;
import smltocoq.parse.Fixities;
import smltocoq.parse.Lexeme;
import smltocoq.parse.ModuleOutline;
import smltocoq.source.Dialect;
import smltocoq.source.Source;
import smltocoq.syntax.Fixity;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Status;

/**
 * A project's members one after another, as one SML text that stands alone. Declarations between
 * them give each its fixities, and bring back what another has shadowed. SML has no such
 * declaration for a functor or a constructor, so a project that needs one has no such text.
 */
final class FlatText {
  /** A member's run, with the environments that it started from. */
  record Piece(Environments start, SmlRunner.Run run) {}

  /** A place in the text, with the names that are in scope there. */
  private record Gap(Env names, StringBuilder text) {}

  private final Elaborator elaborator;
  private final List<Gap> gaps = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<Binding, String> spares = new HashMap<>();
  private final StringBuilder glue = new StringBuilder();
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

  /** The text, which is to leave the given environments. */
  Optional<String> of(List<Piece> pieces, Environments end) {
    List<Set<String>> mentioned =
        pieces.stream().map(piece -> identifiers(piece.run().transcript())).toList();
    mentioned.forEach(taken::addAll);
    names.bindings().forEach(binding -> taken.add(binding.name()));
    append("");
    for (int i = 0; i < pieces.size(); i++) {
      Environments start = pieces.get(i).start();
      SmlRunner.Run run = pieces.get(i).run();
      Environments after = run.environments();
      List<Binding> declared = after.types().since(start.types());
      prepare(start, needed(run.transcript(), mentioned.get(i)));
      names = names.plusAll(declared);
      fixities = fixities.plus(after.fixities().since(start.fixities()));
      dialect = after.dialect();
      append(SmlRunner.terminated(run.transcript()) + "\n\n");
    }
    // A later variable might have the name of a hidden constructor, unless that has a capital.
    prepare(
        end,
        binding ->
            !isConstructor(binding)
                || !Character.isUpperCase(binding.name().charAt(0))
                || end.types().counterpart(binding) != null
                || standard(binding) != null);
    append("");
    StringBuilder text = new StringBuilder();
    gaps.forEach(gap -> text.append(gap.text()));
    return faithful ? Optional.of(text.toString().strip()) : Optional.empty();
  }

  /** What is in scope after the text. */
  Env names() {
    return names;
  }

  /** Whether it may matter to a member what the name of a binding means ahead of it. */
  private static Predicate<Binding> needed(String sml, Set<String> mentioned) {
    Set<String> modules = new HashSet<>();
    ModuleOutline.ofSoundPart(new Source("", sml).in(Dialect.SMLNJ))
        .analyse(
            (name, use) -> {
              modules.add(name.name());
              return ModuleOutline.Shape.EMPTY;
            });
    return binding ->
        (binding instanceof Binding.Value || binding instanceof Binding.TypeCon)
            ? mentioned.contains(binding.name())
            : modules.contains(binding.name());
  }

  private void append(String sml) {
    gaps.add(new Gap(names, new StringBuilder(glue).append(sml)));
    glue.setLength(0);
  }

  private void prepare(Environments wanted, Predicate<Binding> matters) {
    if (wanted.dialect() != dialect) {
      glue.append(wanted.dialect().comment()).append('\n');
    }
    Set<String> operators = new TreeSet<>(fixities.directed());
    operators.addAll(wanted.fixities().directed());
    for (String name : operators) {
      Fixity fixity = wanted.fixities().of(name);
      if (!fixity.equals(fixities.of(name))) {
        glue.append(fixity.directive(name)).append(";\n");
      }
    }
    fixities = wanted.fixities();
    for (Binding stray : names.bindings()) {
      if (matters.test(stray) && wanted.types().counterpart(stray) == null) {
        faithful &= !isConstructor(stray);
        Optional.ofNullable(standard(stray)).ifPresent(this::restore);
      }
    }
    wanted.types().bindings().stream().filter(matters).forEach(this::restore);
  }

  /** Makes a binding's name mean it. */
  private void restore(Binding binding) {
    Binding current = names.counterpart(binding);
    if (binding.equals(current)) {
      return;
    }
    String spare = isConstructor(current) ? null : spare(binding);
    if (spare == null) {
      faithful = false;
    } else {
      glue.append(alias(binding, binding.name(), spare));
      names = names.plus(binding);
    }
  }

  /** A name that nothing shadows for what a binding means; null if it can have none. */
  private @Nullable String spare(Binding binding) {
    boolean module = binding instanceof Binding.Structure || binding instanceof Binding.Sig;
    boolean variable = binding instanceof Binding.Value && !isConstructor(binding);
    if (spares.containsKey(binding) || !(module || (variable && isAlphanumeric(binding)))) {
      return spares.get(binding);
    }
    for (Gap gap : gaps) {
      String original = nameOf(binding, gap.names());
      if (original != null) {
        int number = 1;
        while (!taken.add(original + "_" + number)) {
          number++;
        }
        String spare = original + "_" + number;
        gap.text().append(alias(binding, spare, original)).append('\n');
        spares.put(binding, spare);
        return spare;
      }
    }
    return null;
  }

  /** What a scope calls the thing that a binding means, which a project may have renamed. */
  private @Nullable String nameOf(Binding binding, Env scope) {
    Binding current = scope.counterpart(binding);
    if (binding.equals(current == null ? standard(binding) : current)) {
      return binding.name();
    }
    return scope.bindings(binding.getClass()).stream()
        .filter(
            other ->
                !(other instanceof Binding.Value)
                    && Binding.renamed(other, binding.name()).equals(binding))
        .map(Binding::name)
        .findFirst()
        .orElse(null);
  }

  private static String alias(Binding binding, String name, String original) {
    return (binding instanceof Binding.Value
            ? "val op %s = op %s;\n"
            : binding instanceof Binding.Sig ? "signature %s = %s;\n" : "structure %s = %s;\n")
        .formatted(name, original);
  }

  /** What a binding hides of the Basis. */
  private @Nullable Binding standard(Binding binding) {
    return Env.of(elaborator.lookup(Env.EMPTY, binding.name())).counterpart(binding);
  }

  private static boolean isConstructor(@Nullable Binding binding) {
    return binding instanceof Binding.Value value && !value.status().equals(Status.VARIABLE);
  }

  private static boolean isAlphanumeric(Binding binding) {
    return Character.isLetter(binding.name().charAt(0));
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
