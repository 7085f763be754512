package smltocoq.generator;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** An SML program, as the inputs that a user would type one after another. */
public record Program(List<Input> inputs, Set<Feature> features) {
  /** One or more declarations that end in a semicolon, and the observed values they bind. */
  public record Input(String text, List<Observation> observations) {}

  /** A first-order {@code val}, and an SML function that turns its value into a string. */
  public record Observation(String name, String show) {}

  public Program {
    inputs = List.copyOf(inputs);
  }

  /** The program as a file. */
  public String text() {
    return inputs.stream().map(input -> input.text() + "\n").collect(Collectors.joining());
  }

  /** The names of the observed values, in order. None is ever rebound. */
  public List<String> observed() {
    return inputs.stream()
        .flatMap(input -> input.observations().stream())
        .map(Observation::name)
        .toList();
  }

  /** The program with code that prints a line {@code name = value} for each observed value. */
  public String printingText() {
    StringBuilder text = new StringBuilder(Show.PRELUDE);
    for (Input input : inputs) {
      text.append(input.text()).append('\n');
      for (Observation value : input.observations()) {
        text.append(
            "val () = show'line \"%s\" (%s %s);\n"
                .formatted(value.name(), value.show(), value.name()));
      }
    }
    return text.toString();
  }
}
