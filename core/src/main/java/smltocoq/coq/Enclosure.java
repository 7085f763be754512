package smltocoq.coq;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/** The modules and sections that are open at some point of a Coq text, the outermost first. */
public record Enclosure(PVector<Block> blocks) {
  public static final Enclosure NONE = new Enclosure(TreePVector.empty());

  /** What a block is. */
  public enum Kind {
    SECTION,
    MODULE,
    SIGNATURE
  }

  /** An open module or section. Only a functor has parameters. */
  public record Block(String name, Kind kind, List<String> parameters) {
    boolean module() {
      return kind != Kind.SECTION;
    }
  }

  /** What is open after one more sentence. */
  public Enclosure after(String sentence) {
    int nesting = Vernacular.nesting(sentence);
    if (nesting > 0) {
      List<String> names = Vernacular.declared(sentence);
      Kind module = Vernacular.opensSignature(sentence) ? Kind.SIGNATURE : Kind.MODULE;
      Kind kind = Vernacular.command(sentence).equals("Module") ? module : Kind.SECTION;
      String name = names.isEmpty() ? "" : names.get(0);
      return new Enclosure(blocks.plus(new Block(name, kind, Vernacular.parameters(sentence))));
    }
    return nesting < 0 && !isEmpty() ? new Enclosure(blocks.minus(blocks.size() - 1)) : this;
  }

  public boolean isEmpty() {
    return blocks.isEmpty();
  }

  public boolean isInModule() {
    return blocks.stream().anyMatch(Block::module);
  }

  public boolean isInSignature() {
    return blocks.stream().anyMatch(block -> block.kind == Kind.SIGNATURE);
  }

  /** Whether a full name is that of a constant declared here. Coq may put the sections in it. */
  public boolean declares(String name, String fullName) {
    String path = blocks.stream().map(block -> block.name + ".").collect(joining());
    return fullName.equals(Assumptions.SESSION + qualify(name))
        || fullName.equals(Assumptions.SESSION + path + name);
  }

  /** Whether a full name is that of a component of an open functor's parameter. */
  public boolean isParameter(String name) {
    return !name.startsWith(Assumptions.SESSION)
        && blocks.stream()
            .flatMap(block -> block.parameters.stream())
            .anyMatch(parameter -> name.startsWith(parameter + "."));
  }

  /** The blocks that have been closed at a later point, where {@code later} is open. */
  public Enclosure without(Enclosure later) {
    int shared = 0;
    while (shared < Math.min(blocks.size(), later.blocks.size())
        && blocks.get(shared).equals(later.blocks.get(shared))) {
      shared++;
    }
    return new Enclosure(blocks.subList(shared, blocks.size()));
  }

  /** The name by which something declared here is known once everything is closed. */
  public String qualify(String name) {
    return blocks.stream().filter(Block::module).map(block -> block.name + ".").collect(joining())
        + name;
  }
}
