package smltocoq.session.document;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import smltocoq.gallina.Printer;
import smltocoq.gallina.Sentence;
import smltocoq.translate.steps.Step;

/** A translation's text, with what has become of each claim in the place of its admission. */
public final class ProofListing {
  /** A stretch of the translation that the listing has too, from {@code start} on. */
  private record Kept(int start, int length) {}

  private final StringBuilder text = new StringBuilder();
  private final NavigableMap<Integer, Kept> kept = new TreeMap<>();

  /** The steps may be printed at any width, and with or without their helpers. */
  public ProofListing(List<Step> steps, Document document) {
    List<Claim> claims = steps.stream().anyMatch(Step::isClaim) ? document.claims() : List.of();
    int offset = 0;
    for (Step step : steps) {
      String shown =
          claims.stream()
              .filter(claim -> step.isClaim() && claim.step().hasSentenceOf(step))
              .findFirst()
              .map(claim -> shown(claim, step, document))
              .orElseGet(step::text);
      offset += step.gap().length();
      text.append(shown.isEmpty() ? "" : step.gap());
      String same = step.isClaim() ? step.commands().get(0) : shown;
      int at = shown.indexOf(same);
      kept.put(offset, new Kept(text.length() + Math.max(at, 0), at < 0 ? 0 : same.length()));
      text.append(shown);
      offset += step.text().length();
      kept.put(offset, new Kept(text.length(), 0));
    }
  }

  public String text() {
    return text.toString();
  }

  /** Where an offset into the translation's own text has moved to. */
  public int moved(int offset) {
    Integer from = kept.floorKey(offset);
    if (from == null) {
      return 0;
    }
    Kept stretch = Objects.requireNonNull(kept.get(from));
    return stretch.start() + Math.min(offset - from, stretch.length());
  }

  private static String shown(Claim claim, Step step, Document document) {
    if (!claim.isTheorem() && claim.isAutomatic()) {
      // The definition has left no obligation to admit.
      return "";
    } else if (document.isNeedless(claim) && isProvedWithout(claim, document)) {
      return Printer.text(
          new Sentence.Comment(claim.constant() + " is not needed, so it has no proof."));
    }
    return claim.textAs(step).strip();
  }

  private static boolean isProvedWithout(Claim needless, Document document) {
    return document.claims().stream()
        .filter(each -> each.group().equals(needless.group()) && !each.equals(needless))
        .allMatch(Claim::isProved);
  }
}
