package smltocoq.translate.library;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The entries of one Basis structure. A row lists members with spaces between them: {@code name} if
 * coq-lib's module has it under that name, {@code name:other} if it is {@code other} there, and
 * {@code name:.other} if it is a constant outside the module. No member is in two rows.
 */
final class StructureTable {
  private final String prefix;
  private final String twinPrefix;
  private final Map<String, BasisEntry> entries = new HashMap<>();

  /** An empty table for a Coq module, whose twins have names like {@code Vector_sub_exn}. */
  StructureTable(String module) {
    this(module, module + "_");
  }

  /**
   * @param module the Coq module, or "" for none
   * @param twinPrefix what the names of its members' twins start with
   */
  StructureTable(String module, String twinPrefix) {
    this.prefix = module.isEmpty() ? "" : module + ".";
    this.twinPrefix = twinPrefix;
  }

  /** Adds a row. There is no way to add a member without saying whether it raises. */
  StructureTable add(String members, Raising raising, Property... properties) {
    for (String member : members.split(" ", -1)) {
      put(
          smlName(member),
          new BasisEntry(
              coqName(member), twinPrefix, storeName(member), raising, List.of(properties)));
    }
    return this;
  }

  /** Adds second names for members of {@code home}, which keep all that their entries there say. */
  StructureTable share(StructureTable home, String members, Trait... more) {
    for (String member : members.split(" ", -1)) {
      BasisEntry entry = Objects.requireNonNull(home.member(smlName(member)), member);
      put(smlName(member), entry.as(coqName(member), List.of(more)));
    }
    return this;
  }

  @Nullable BasisEntry member(String name) {
    return entries.get(name);
  }

  Set<String> memberNames() {
    return entries.keySet();
  }

  Collection<BasisEntry> entries() {
    return entries.values();
  }

  private void put(String name, BasisEntry entry) {
    if (entries.put(name, entry) != null) {
      throw new IllegalArgumentException(prefix + name + " is in two rows");
    }
  }

  /** The place of the colon before the Coq name, or -1. The last, since {@code ::} is a member. */
  private static int colon(String member) {
    return member.lastIndexOf(':');
  }

  private static String smlName(String member) {
    return colon(member) < 0 ? member : member.substring(0, colon(member));
  }

  /** A member of a structure is in the module of the same name inside {@code Store}. */
  private String storeName(String member) {
    String name = coqName(member);
    return "Store." + prefix + name.substring(name.lastIndexOf('.') + 1);
  }

  private String coqName(String member) {
    String other = member.substring(colon(member) + 1);
    return other.startsWith(".") ? other.substring(1) : prefix + other;
  }
}
