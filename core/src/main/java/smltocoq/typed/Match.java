package smltocoq.typed;

import java.util.List;
import java.util.stream.Stream;

/** The rules of a {@code fn}, {@code case} or {@code handle}. */
public record Match(List<Rule> rules, boolean exhaustive) {
  public List<Node> children() {
    return rules.stream().flatMap(rule -> Stream.<Node>of(rule.pat(), rule.body())).toList();
  }
}
