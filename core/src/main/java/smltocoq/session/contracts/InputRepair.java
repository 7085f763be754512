package smltocoq.session.contracts;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.session.contracts.Choices.Part;

/**
 * Changes an input until it meets REQUIRES. As in lazy narrowing, the condition itself says where:
 * it gives up just after it has looked at what is wrong, so one of the parts that it read last is
 * changed, and the rest stays.
 */
final class InputRepair {
  private static final int MOST_ATTEMPTS = 120;
  private static final int SUSPECTS = 16;

  private final ContractUnderTest subject;
  private final RandomLiterals chance;
  private final long stepsPerInput;
  private boolean watchesInts = true;
  private int attempts;

  InputRepair(ContractUnderTest subject, RandomLiterals chance, long stepsPerInput) {
    this.subject = subject;
    this.chance = chance;
    this.stepsPerInput = stepsPerInput;
  }

  /** How many inputs all repairs have put to REQUIRES. */
  int attempts() {
    return attempts;
  }

  /** An input near the given one that REQUIRES does not seem to turn away, if one is found. */
  @Nullable Choices repair(Choices start) {
    Choices current = start;
    List<Part> suspects = List.of();
    int progress = -1;
    for (int i = 0; i < MOST_ATTEMPTS && !current.parts().isEmpty(); i++) {
      attempts++;
      Choices input = Choices.replaying(i == 0 ? start.sequence() : changed(current, suspects));
      List<Part> read = new ArrayList<>();
      InputGenerator generator = new InputGenerator(subject, input, chance, read::add, watchesInts);
      try {
        if (!subject.turnsAway(generator.inputs(subject.inputs()), stepsPerInput)) {
          return Choices.replaying(input.sequence());
        }
      } catch (ClassCastException cannotSeeThrough) {
        watchesInts = false;
        return null;
      }
      // A change after which the condition gives up sooner has most likely broken something else.
      if (read.size() >= progress || chance.oneIn(1 + 2 * Math.min(progress - read.size(), 10))) {
        current = input;
        suspects = suspects(input, read);
        progress = read.size();
      }
    }
    return null;
  }

  /** An input with one more piece than the given one, or with one piece made anew. */
  List<Long> grown(Choices input) {
    Part part = chance.among(input.parts());
    return part.link() ? withItemBefore(input, part) : redrawn(input, part);
  }

  /** The parts that were read, the latest first. */
  private List<Part> suspects(Choices input, List<Part> read) {
    Set<Part> latest = new LinkedHashSet<>();
    for (int i = read.size() - 1; i >= 0 && latest.size() < SUSPECTS; i--) {
      latest.add(read.get(i));
    }
    while (latest.size() < 2 && latest.size() < Set.copyOf(input.parts()).size()) {
      latest.add(chance.among(input.parts()));
    }
    return List.copyOf(latest);
  }

  private Part likeliest(List<Part> suspects) {
    int index = 0;
    while (index + 1 < suspects.size() && !chance.oneIn(3)) {
      index++;
    }
    return suspects.get(index);
  }

  /** Keys and colours are changed more often than shapes, lest every input end up small. */
  private Part culprit(Choices input, List<Part> suspects) {
    Part likeliest = likeliest(suspects);
    if (likeliest.link()) {
      List<Part> links = input.parts().stream().filter(Part::link).toList();
      return chance.oneIn(3) ? chance.among(links) : likeliest;
    } else if (chance.oneIn(8)) {
      return chance.among(input.parts().stream().filter(likeliest::contains).toList());
    }
    List<Part> others = suspects.stream().filter(each -> isAtom(input, each)).toList();
    if (others.isEmpty() || chance.oneIn(4)) {
      return chance.oneIn(4) ? chance.among(input.parts()) : likeliest;
    }
    return likeliest(others);
  }

  private boolean isAtom(Choices input, Part part) {
    return input.isNumber(part) || (!part.link() && subject.types().isEnumeration(part.type()));
  }

  private List<Long> changed(Choices input, List<Part> suspects) {
    Part culprit = culprit(input, suspects);
    Part other = partner(culprit, suspects);
    if (culprit.link()) {
      return relinked(input, culprit, other);
    }
    if (input.isNumber(culprit)) {
      return renumbered(input, culprit, other);
    }
    if (other != null && chance.oneIn(2)) {
      return chance.oneIn(2)
          ? input.swapped(culprit, other)
          : input.replaced(culprit, input.of(other));
    }
    return redrawn(input, culprit);
  }

  /** What the culprit was most likely compared with. */
  private @Nullable Part partner(Part culprit, List<Part> suspects) {
    List<Part> alike =
        suspects.stream()
            .filter(each -> each.isLike(culprit) && !each.contains(culprit))
            .filter(each -> !culprit.contains(each))
            .toList();
    return alike.isEmpty() ? null : chance.oneIn(4) ? chance.among(alike) : alike.get(0);
  }

  private List<Long> relinked(Choices input, Part link, @Nullable Part other) {
    if (link.isItem() && other != null && other.isItem() && chance.oneIn(2)) {
      return input.swapped(link, other);
    }
    return link.isItem() && chance.oneIn(2)
        ? input.replaced(link, List.of())
        : withItemBefore(input, link);
  }

  private List<Long> renumbered(Choices input, Part number, @Nullable Part other) {
    if (other != null && chance.oneIn(2)) {
      return input.swapped(number, other);
    }
    if (chance.oneIn(4)) {
      return redrawn(input, number);
    }
    Part near = other == null || chance.oneIn(4) ? number : other;
    long moved = Choices.decode(input.of(near).get(0)) + chance.below(5) - 2;
    return input.replaced(number, List.of(Choices.encode(moved)));
  }

  private List<Long> withItemBefore(Choices input, Part link) {
    if (!subject.types().canMake(link.type())) {
      return input.sequence();
    }
    List<Long> items = new ArrayList<>(List.of(1L));
    items.addAll(drawn(link));
    items.addAll(input.of(link));
    return input.replaced(link, items);
  }

  private List<Long> redrawn(Choices input, Part part) {
    return input.replaced(part, drawn(part));
  }

  /** The choices of a new, small value of a part's type. */
  private List<Long> drawn(Part part) {
    Choices fresh = Choices.fresh();
    new InputGenerator(subject, fresh, chance).value(part.type(), chance.below(3));
    return fresh.sequence();
  }
}
