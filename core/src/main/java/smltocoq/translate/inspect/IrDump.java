package smltocoq.translate.inspect;

import java.util.List;
import java.util.function.Consumer;

/** The debugging switch: prints the IR after the chosen passes, with what is wrong in it. */
final class IrDump implements PassObserver {
  /** Empty for every pass, or else names of passes with commas between them. */
  static final String PROPERTY = "smltocoq.dump";

  private final List<String> chosen;
  private final Consumer<String> sink;

  private IrDump(List<String> chosen, Consumer<String> sink) {
    this.chosen = chosen;
    this.sink = sink;
  }

  /** The dump that a value of the property asks for. It reports a name that no stage has. */
  static IrDump of(String selection, List<String> stages, Consumer<String> sink) {
    List<String> chosen =
        selection.isBlank() ? stages : List.of(selection.strip().split(" *, *", -1));
    for (String name : chosen) {
      if (!stages.contains(name)) {
        sink.accept(
            "%s: no pass is called `%s`; there are %s\n"
                .formatted(PROPERTY, name, String.join(", ", stages)));
      }
    }
    return new IrDump(chosen, sink);
  }

  @Override
  public void after(Snapshot snapshot) {
    if (chosen.contains(snapshot.stage())) {
      StringBuilder text = new StringBuilder("(* after " + snapshot.stage() + " *)\n");
      snapshot.definitions().forEach(definition -> text.append(IrPrinter.text(definition)));
      IrChecker.faults(snapshot)
          .forEach(fault -> text.append("(* FAULT: ").append(fault).append(" *)\n"));
      sink.accept(text + "\n");
    }
  }
}
