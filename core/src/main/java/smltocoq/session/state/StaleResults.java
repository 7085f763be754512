package smltocoq.session.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import smltocoq.coq.Vernacular;
import smltocoq.parse.Lexeme;
import smltocoq.session.document.ClaimName;
import smltocoq.session.document.Document;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Passage;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.typed.Exp;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Ref;
import smltocoq.types.Status;

/** Finds the cells whose results came from bindings that a new SML cell has replaced. */
final class StaleResults {
  private final EventChannel channel;

  /** The variables that are out of date. They are known by identity, so no local is mistaken. */
  private final Map<Ref, String> variables = new HashMap<>();

  /** The names of types, constructors and modules that are out of date. */
  private final Set<String> otherNames = new HashSet<>();

  StaleResults(EventChannel channel) {
    this.channel = channel;
  }

  /** Notes on the channel what the input makes stale in the state before it. */
  void after(SessionState state, SessionState.SmlInput input) {
    List<Binding> replaced = state.replacedBy(input.declarations());
    if (replaced.isEmpty()) {
      return;
    }
    replaced.forEach(this::outdate);
    Env now = state.environments().types().plusAll(bindings(input));
    List<SessionState.SmlInput> since = new ArrayList<>(state.sinceDeclaring(replaced));
    since.add(input);
    for (SessionState.SmlInput earlier : latestRuns(since)) {
      Optional<String> cause = earlier.equals(input) ? Optional.empty() : cause(earlier);
      List<Binding> current =
          bindings(earlier).stream()
              .filter(each -> each.equals(now.counterpart(each)) && !each.name().equals("it"))
              .toList();
      boolean onlyShows = bindings(earlier).stream().allMatch(each -> each.name().equals("it"));
      if (cause.isPresent() && (onlyShows || !current.isEmpty())) {
        List<String> names = current.stream().map(Binding::name).distinct().toList();
        channel.stale(
            earlier.origin(), names, "uses the earlier " + cause.get() + "; run it again");
        current.forEach(this::outdate);
      }
    }
    noteCoq(state.development().document());
  }

  private void noteCoq(Document document) {
    Set<String> names = new HashSet<>(otherNames);
    names.addAll(variables.values());
    List.copyOf(names).forEach(name -> names.add(name + "_THM"));
    for (DocumentEntry entry : document.written()) {
      Set<String> words = new TreeSet<>();
      for (Passage passage : entry.passages()) {
        words.addAll(Vernacular.words(passage.text()));
        Optional.ofNullable(passage.proves()).map(ClaimName::label).ifPresent(words::add);
      }
      words.retainAll(names);
      for (Passage passage : words.isEmpty() ? List.<Passage>of() : entry.passages()) {
        String reason = "is about the earlier " + words.iterator().next() + "; run it again";
        channel.stale(passage.origin(), passage.declared(), reason);
        names.addAll(passage.declared());
      }
    }
  }

  private void outdate(Binding binding) {
    if (binding instanceof Binding.Value value && value.status().equals(Status.VARIABLE)) {
      variables.put(value.ref(), value.name());
    } else {
      otherNames.add(binding.name());
    }
  }

  /** An outdated name that the input uses. */
  private Optional<String> cause(SessionState.SmlInput input) {
    List<String> causes = new ArrayList<>();
    for (TranslatedDeclaration declaration : input.declarations()) {
      declaration
          .dec()
          .dec()
          .forEach(
              node -> {
                if (node instanceof Exp.Var use && variables.containsKey(use.ref())) {
                  causes.add(variables.get(use.ref()));
                }
              });
    }
    String text = otherNames.isEmpty() ? "" : input.transcript();
    for (Lexeme lexeme : Lexeme.scan(text)) {
      String first = text.substring(lexeme.start(), lexeme.end()).split("\\.", -1)[0];
      if (lexeme.kind() == Lexeme.Kind.IDENTIFIER && otherNames.contains(first)) {
        causes.add(first);
      }
    }
    Set<String> own = new HashSet<>();
    bindings(input).forEach(binding -> own.add(binding.name()));
    return causes.stream().filter(name -> !own.contains(name)).findFirst();
  }

  /** The inputs whose output is still on the page: not those of a cell that has run since. */
  private static Collection<SessionState.SmlInput> latestRuns(List<SessionState.SmlInput> inputs) {
    Map<String, SessionState.SmlInput> latest = new LinkedHashMap<>();
    for (SessionState.SmlInput input : inputs) {
      String cell = Objects.requireNonNullElse(input.origin().cellId(), input.transcript());
      latest.remove(cell);
      latest.put(cell, input);
    }
    return latest.values();
  }

  private static List<Binding> bindings(SessionState.SmlInput input) {
    return TranslatedDeclaration.bindings(input.declarations());
  }
}
