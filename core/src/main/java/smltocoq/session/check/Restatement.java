package smltocoq.session.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import smltocoq.session.document.Claim;
import smltocoq.session.document.Document;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Generated;
import smltocoq.session.document.Preamble;
import smltocoq.session.document.Statement;
import smltocoq.session.save.StandaloneFile;
import smltocoq.translate.steps.Step;

/**
 * Follows a {@code .v} file through the Gallina of a document that it may repeat. It only decides
 * what is left out and which proof is whose, so a wrong guess costs an error, never a verdict.
 */
final class Restatement {
  /** What a saved file has only to keep its Gallina from the user's settings. */
  private static final Pattern SHELTER =
      Pattern.compile("(?:Module|End|Import|Export) Sml_translation[\\w'.]*\\.");

  /** The section around a proof that has copies of the user's sentences before it. */
  private static final String SECTION_START = "Section Sml_proof.";

  private static final String SECTION_END = "End Sml_proof.";

  /** A step of ours, and the first termination claim from there on. */
  private record Place(Step step, @Nullable Claim termination) {}

  private final List<String> file;
  private final List<Claim> theorems = new ArrayList<>();

  /** The steps that the file has not repeated yet, by their first sentence. */
  private final Map<String, List<Place>> waiting = new HashMap<>();

  /** The header, and the definitions of statements, which may stand anywhere. */
  private final Set<String> scaffolding = new HashSet<>();

  private @Nullable Place last;
  private boolean amongCopies;

  Restatement(Document document, List<String> sentences) {
    this.file = sentences.stream().map(Restatement::bare).toList();
    scaffolding.add(bare(Preamble.HEADER.text()));
    scaffolding.add(bare(StandaloneFile.text(Preamble.HEADER)));
    List<Step> steps = new ArrayList<>();
    for (DocumentEntry entry : document.entries()) {
      if (entry instanceof Generated generated) {
        steps.addAll(generated.steps());
      } else if (entry instanceof Claim claim && claim.isTheorem()) {
        theorems.add(claim);
        Statement.definition(claim.step()).forEach(each -> scaffolding.add(bare(each)));
        Statement.implicitArguments(claim.step()).forEach(each -> scaffolding.add(bare(each)));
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
    return Math.max(
        after(new Statement.SpelledOut().opening(claim.step()), start),
        after(new Statement.InShelter("").opening(claim.step()), start));
  }

  /** The sentence after the step of ours that starts at this one; the same if none does. */
  int skip(int start) {
    String sentence = file.get(start);
    if (sentence.equals(SECTION_START) || sentence.equals(SECTION_END)) {
      amongCopies = sentence.equals(SECTION_START);
      return start + 1;
    } else if (scaffolding.contains(sentence) || SHELTER.matcher(sentence).matches()) {
      return start + 1;
    }
    List<Place> candidates = waiting.getOrDefault(sentence, new ArrayList<>());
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

  /** Whether the user's sentences here are copies of ones that the file has elsewhere. */
  boolean isAmongCopies() {
    return amongCopies;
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
