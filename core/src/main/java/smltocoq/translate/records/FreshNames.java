package smltocoq.translate.records;

import java.util.HashSet;
import java.util.Set;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;

/** Names for the variables of one derived sentence, which hide nothing and are all different. */
public final class FreshNames {
  private final Output out;
  private final Set<String> taken;

  public FreshNames(Output out) {
    this(out, Set.of());
  }

  private FreshNames(Output out, Set<String> taken) {
    this.out = out;
    this.taken = new HashSet<>(taken);
  }

  /** The hint itself, or else the hint with a number. */
  public String name(String hint) {
    String name = hint;
    for (int i = 1;
        taken.contains(name) || Names.isInUse(out, name) || !Names.suitsVariable(out, name);
        i++) {
      name = hint + i;
    }
    taken.add(name);
    return name;
  }

  /** A supply for one branch, whose names the next branch may use again. */
  public FreshNames branch() {
    return new FreshNames(out, taken);
  }
}
