package smltocoq.session.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import smltocoq.session.document.Frame.Role;

/**
 * Orders a document so that no generated sentence follows a setting of the user's.
 *
 * <p>Up to the first setting, entries stand in the order in which they were made. The Gallina that
 * was made later goes just before that setting, in modules of its own, and each is exported at the
 * point where its SML was typed:
 *
 * <pre>
 * Module Sml_translation.
 *   Module Sml_translation_1. Definition x := 1. End Sml_translation_1. Import Sml_translation_1.
 * End Sml_translation.
 * Import Nat.
 * Export Sml_translation.Sml_translation_1.
 * </pre>
 *
 * So Coq reads the Gallina as if there were no settings, and the user's sentences as if nothing had
 * moved.
 */
public final class Shelter {
  /** In a history, has all later Gallina sheltered though no sentence there is a known setting. */
  private static final DocumentEntry FROM_HERE = new Frame(Role.START, "", List.of());

  /** In a history, stands for Gallina that is yet to be added. */
  private static final DocumentEntry GAP = new Frame(Role.STATEMENT, "", List.of());

  private final String name;
  private final List<DocumentEntry> sheltered = new ArrayList<>();
  private final List<DocumentEntry> outside = new ArrayList<>();
  private int parts;
  private boolean inPart;

  /** The entries on each side of the place where more Gallina goes. */
  public record Gap(List<DocumentEntry> before, List<DocumentEntry> after) {}

  private Shelter(String name) {
    this.name = name;
  }

  /** A document's entries in the order in which they take effect for the user. */
  public static List<DocumentEntry> history(Document document) {
    List<DocumentEntry> history = new ArrayList<>();
    Map<String, List<DocumentEntry>> parts = new LinkedHashMap<>();
    List<DocumentEntry> current = history;
    for (DocumentEntry entry : document.entries()) {
      if (!(entry instanceof Frame frame)) {
        current.add(entry);
      } else if (frame.role() == Role.START) {
        history.add(FROM_HERE);
      } else if (frame.role() == Role.PART_START) {
        current = parts.computeIfAbsent(frame.module(), part -> new ArrayList<>());
      } else if (frame.role() == Role.PART_END) {
        current = history;
      } else if (frame.role() == Role.EXPORT) {
        history.addAll(Objects.requireNonNull(parts.remove(frame.module())));
      }
    }
    // A document that ends inside the shelter has not come to its exports.
    parts.values().forEach(history::addAll);
    return history;
  }

  /** The entries of a history in the order in which Coq is to read them. */
  public static List<DocumentEntry> arrange(List<DocumentEntry> history) {
    int first = firstSetting(history);
    List<DocumentEntry> arranged = new ArrayList<>(history.subList(0, first));
    List<DocumentEntry> rest = new ArrayList<>(history.subList(first, history.size()));
    boolean asked = rest.removeIf(FROM_HERE::equals);
    arranged.addAll(new Shelter(unusedName(history)).around(rest, asked));
    return arranged;
  }

  /** A history in which all that the user has said counts as a setting. */
  public static List<DocumentEntry> fromTheFirstOfTheUser(List<DocumentEntry> history) {
    int first = 0;
    while (first < history.size()
        && (history.get(first).typed().isEmpty() || isInsideGallina(history, first))) {
      first++;
    }
    return from(first, history);
  }

  /** A history in which the function whose obligations a claim stands for is sheltered too. */
  public static List<DocumentEntry> fromDefinitionOf(Claim claim, List<DocumentEntry> history) {
    int definition = history.indexOf(claim);
    while (!(history.get(definition) instanceof Generated)) {
      definition--;
    }
    return from(definition, history);
  }

  /** A history whose Gallina is sheltered from an entry on. */
  public static List<DocumentEntry> from(int index, List<DocumentEntry> history) {
    List<DocumentEntry> marked = new ArrayList<>(history);
    marked.add(index, FROM_HERE);
    return marked;
  }

  /** A history arranged with room for more Gallina at its end. */
  public static Gap withGap(List<DocumentEntry> history) {
    List<DocumentEntry> longer = new ArrayList<>(history);
    longer.add(GAP);
    List<DocumentEntry> arranged = arrange(longer);
    int gap = arranged.indexOf(GAP);
    return new Gap(arranged.subList(0, gap), arranged.subList(gap + 1, arranged.size()));
  }

  /** Whether the end of a document lies inside the shelter. */
  public static boolean isOpen(Document front) {
    return front.entries().stream()
        .filter(Frame.class::isInstance)
        .reduce((earlier, later) -> later)
        .filter(
            last ->
                ((Frame) last).role() == Role.PART_START || ((Frame) last).role() == Role.STATEMENT)
        .isPresent();
  }

  /** Whether the user's sentences may mean one thing before the entry and another after it. */
  public static boolean isBarrier(DocumentEntry entry) {
    return entry instanceof Frame || entry.holdsSetting();
  }

  /**
   * The index of a history's first setting, or its length. Libraries before the header are none.
   */
  private static int firstSetting(List<DocumentEntry> history) {
    int header = history.lastIndexOf(Preamble.HEADER);
    for (int i = 0; i < history.size(); i++) {
      DocumentEntry entry = history.get(i);
      if (entry.equals(FROM_HERE) || (i > header && entry.holdsSetting())) {
        return i;
      }
    }
    return history.size();
  }

  /** A shelter that was asked for is there even while it is empty, to keep its place. */
  private List<DocumentEntry> around(List<DocumentEntry> entries, boolean asked) {
    for (int i = 0; i < entries.size(); i++) {
      DocumentEntry entry = entries.get(i);
      if (entry instanceof Claim claim && claim.standsWithTheUser()) {
        String part = shelter(new Frame(Role.STATEMENT, "", Statement.definition(claim.step())));
        leave(claim.with(new Statement.InShelter(part)));
      } else if (entry instanceof Claim claim && claim.statement() instanceof Statement.InShelter) {
        shelter(claim.with(new Statement.SpelledOut()));
      } else if (entry == Preamble.HEADER
          || (entry instanceof DocumentEntry.Authored && !isInsideGallina(entries, i))) {
        leave(entry);
      } else {
        shelter(entry);
      }
    }
    closePart();
    List<DocumentEntry> all = new ArrayList<>();
    if (parts > 0 || asked) {
      all.add(new Frame(Role.START, name, List.of("Module " + name + ".")));
      all.addAll(sheltered);
      all.add(new Frame(Role.END, name, List.of("End " + name + ".")));
    }
    all.addAll(outside);
    return all;
  }

  /** Adds an entry to the open part, and gives that part's path. */
  private String shelter(DocumentEntry entry) {
    if (!inPart) {
      inPart = true;
      parts++;
      sheltered.add(new Frame(Role.PART_START, part(), List.of("Module " + part() + ".")));
    }
    sheltered.add(entry);
    return name + "." + part();
  }

  private void leave(DocumentEntry entry) {
    closePart();
    outside.add(entry);
  }

  private void closePart() {
    if (inPart) {
      inPart = false;
      String part = part();
      sheltered.add(
          new Frame(Role.PART_END, part, List.of("End " + part + ".", "Import " + part + ".")));
      outside.add(new Frame(Role.EXPORT, part, List.of("Export " + name + "." + part + ".")));
    }
  }

  private String part() {
    return name + "_" + parts;
  }

  /**
   * Whether an entry of the user's stands in a module, or between a function and its obligations.
   */
  private static boolean isInsideGallina(List<DocumentEntry> entries, int index) {
    if (entries.get(index) instanceof Claim claim) {
      return !claim.standsWithTheUser();
    } else if (entries.get(index) instanceof DocumentEntry.Authored authored && authored.copy()) {
      return true;
    }
    return entries.stream()
        .skip(index)
        .dropWhile(DocumentEntry.Authored.class::isInstance)
        .limit(1)
        .anyMatch(next -> next instanceof Claim claim && !claim.isTheorem());
  }

  /** A saved file that the user has loaded has a shelter of its own. */
  private static String unusedName(List<DocumentEntry> history) {
    StringBuilder typed = new StringBuilder();
    history.forEach(entry -> entry.typed().forEach(typed::append));
    String name = "Sml_translation";
    while (typed.indexOf(name) >= 0) {
      name += "'";
    }
    return name;
  }
}
