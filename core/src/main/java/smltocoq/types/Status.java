package smltocoq.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The identifier status of a value (Definition 4.1). */
public sealed interface Status {
  Status VARIABLE = new Variable();

  /** An ordinary value. */
  record Variable() implements Status {}

  /** An exception constructor; its reference says which exception it is. */
  record Exn(boolean hasArgument) implements Status {}

  /**
   * A datatype's constructor. It is identified by its type and name; its reference may be shadowed.
   *
   * @param tag the rank of the name in the sorted family, so that a signature which lists the
   *     constructors in another order agrees with the structure
   * @param family all constructors of the datatype, as declared
   */
  record Constructor(String name, int tag, boolean hasArgument, List<Sibling> family)
      implements Status {
    /** What makes a vector of the list in {@code #[...]}. No program can name it. */
    public static final Constructor VECTOR = of(List.of(new Sibling("#[", true))).get(0);

    /** The statuses of a datatype's constructors, in the order given. */
    public static List<Constructor> of(List<Sibling> siblings) {
      List<Sibling> family = List.copyOf(siblings);
      List<String> sorted = family.stream().map(Sibling::name).sorted().toList();
      List<Constructor> all = new ArrayList<>();
      for (Sibling each : family) {
        int tag = Collections.binarySearch(sorted, each.name());
        all.add(new Constructor(each.name(), tag, each.hasArgument(), family));
      }
      return all;
    }
  }

  /** One of a datatype's constructors, as far as patterns care. */
  record Sibling(String name, boolean hasArgument) {}
}
