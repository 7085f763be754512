package smltocoq.session.proof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import smltocoq.coq.Goal;
import smltocoq.coq.Script;
import smltocoq.induction.hints.Plan;

/**
 * What earlier hints found, so that later ones go on with the same proof, and how often the last
 * was asked for. Coq checks a plan again before it is used, so nothing here can be out of date.
 */
public final class HintMemory {
  private static final int MOST_PLANS = 500;

  private final Map<Goal, Plan> plans = new LinkedHashMap<>();
  private String state = "";
  private int times;

  /** How many hints have been given in a row in this state. */
  int given(Script script) {
    return script.digest().equals(state) ? times : 0;
  }

  void give(Script script) {
    times = given(script) + 1;
    state = script.digest();
  }

  /** The plans for this goal, and then for its conclusion under other hypotheses. */
  List<Plan> plansFor(Goal goal) {
    List<Plan> found = new ArrayList<>();
    plans.forEach(
        (known, plan) -> {
          if (known.conclusion().equals(goal.conclusion())) {
            found.add(known.equals(goal) ? 0 : found.size(), plan);
          }
        });
    return found;
  }

  void remember(Map<Goal, Plan> more) {
    if (plans.size() > MOST_PLANS) {
      plans.clear();
    }
    plans.putAll(more);
  }
}
