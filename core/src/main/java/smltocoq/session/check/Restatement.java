package smltocoq.session.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import smltocoq.session.document.Claim;
import smltocoq.session.document.Document;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Generated;
import smltocoq.session.document.Preamble;
import smltocoq.session.save.StandaloneFile;
import smltocoq.translate.steps.Step;

/**
 * Follows a {@code .v} file through the Gallina of a document that it may repeat. It only decides
 * what is left out and which proof is whose, so a wrong guess costs an error, never a verdict.
 */
final class Restatement {
  private static final Set<String> HEADERS =
      Set.of(bare(Preamble.HEADER.text()), bare(StandaloneFile.text(Preamble.HEADER)));

  /** What a saved file has only to keep its Gallina from the user's settings. */
  private static final Pattern SHELTER =
      Pattern.compile("(?:Module|End|Import|Export) Sml_translation[\\w'.]*\\.");

  private static final Pattern SHELTERED_STATEMENT =
      Pattern.compile("Definition (\\S+)_statement :=");

  /** A step of ours, and the first termination claim from there on. */
  private record Place(Step step, @Nullable Claim termination) {}

  private final List<String> file;
  private final List<Claim> theorems = new ArrayList<>();

  /** The steps that the file has not repeated yet, by their first sentence. */
  private final Map<String, List<Place>> waiting = new HashMap<>();

  private @Nullable Place last;

  Restatement(Document document, List<String> sentences) {
    this.file = sentences.stream().map(Restatement::bare).toList();
    List<Step> steps = new ArrayList<>();
    for (DocumentEntry entry : document.entries()) {
      if (entry instanceof Generated generated) {
        steps.addAll(generated.steps());
      } else if (entry instanceof Claim claim && claim.isTheorem()) {
        theorems.add(claim);
      } else if (entry instanceof Claim claim) {
        steps.add(claim.step());
        expect(steps, claim);
      }
    }
    expect(steps, null);
  }

  /**
   * The sentence after a claim's statement, in either form that we save; the same if it differs.
   */
  int afterOpening(Claim claim, int start) {
    Claim byName = new Claim(claim.step(), claim.name(), claim.proof(), claim.attempt(), "");
    return Math.max(after(claim.spelledOut().opening(), start), after(byName.opening(), start));
  }

  /** The sentence after the step of ours that starts at this one; the same if none does. */
  int skip(int start) {
    if (HEADERS.contains(file.get(start)) || isShelter(file.get(start))) {
      return start + 1;
    }
    List<Place> candidates = waiting.getOrDefault(file.get(start), new ArrayList<>());
    for (Place place : candidates) {
      int end = after(place.step().commands(), start);
      if (end > start) {
        candidates.remove(place);
        last = place;
        return end;
      }
    }
    return start;
  }

  /** Passes over a step of ours that defines the name here, if there is one. */
  boolean skipDefinition(String name) {
    for (List<Place> places : waiting.values()) {
      for (Place place : places) {
        Step step = place.step();
        if (step.modules().equals(openModules())
            && step.modulesAfter().equals(step.modules())
            && step.declares().indexOf(name) == 0) {
          places.remove(place);
          last = place;
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the file is inside one of our modules. */
  boolean isInModule() {
    return !openModules().isEmpty();
  }

  /**
   * The claim that a theorem of this name stands for here. In a file that repeats our Gallina it
   * may be about a function that has been declared again. One that does not cannot be inside our
   * modules, so there the name alone will do.
   */
  Optional<Claim> theorem(String name, List<Claim> current) {
    Optional<Claim> here =
        named(last == null ? current : theorems, name).stream()
            .filter(claim -> claim.step().modules().equals(openModules()))
            .findFirst();
    List<Claim> anywhere = named(current, name);
    return here.or(() -> anywhere.stream().findFirst().filter(claim -> anywhere.size() == 1));
  }

  /** The claim whose obligations are open here: of the function just repeated, or the first. */
  Optional<Claim> termination(List<Claim> current) {
    return last == null
        ? current.stream().filter(claim -> !claim.isTheorem() && claim.isAdmitted()).findFirst()
        : Optional.ofNullable(last.termination());
  }

  private int after(List<String> sentences, int start) {
    int end = start + sentences.size();
    return end <= file.size()
            && file.subList(start, end).equals(sentences.stream().map(Restatement::bare).toList())
        ? end
        : start;
  }

  private boolean isShelter(String sentence) {
    Matcher statement = SHELTERED_STATEMENT.matcher(sentence);
    return SHELTER.matcher(sentence).matches()
        || (statement.lookingAt() && !named(theorems, statement.group(1)).isEmpty());
  }

  private static List<Claim> named(List<Claim> claims, String name) {
    return claims.stream()
        .filter(claim -> claim.isTheorem() && claim.constant().equals(name))
        .toList();
  }

  private List<Step.OpenModule> openModules() {
    return last == null ? List.of() : last.step().modulesAfter();
  }

  private void expect(List<Step> steps, @Nullable Claim termination) {
    for (Step step : steps) {
      if (!step.commands().isEmpty()) {
        waiting
            .computeIfAbsent(bare(step.commands().get(0)), first -> new ArrayList<>())
            .add(new Place(step, termination));
      }
    }
    steps.clear();
  }

  private static String bare(String sentence) {
    return sentence.replaceAll("\\s+", " ");
  }
}
