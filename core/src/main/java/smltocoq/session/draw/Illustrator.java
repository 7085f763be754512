package smltocoq.session.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import smltocoq.eval.runtime.Policy;
import smltocoq.parse.Parser;
import smltocoq.session.Code;
import smltocoq.session.Event;
import smltocoq.session.Picture;
import smltocoq.session.run.Environments;
import smltocoq.session.run.ExecutedDeclaration;
import smltocoq.session.run.SmlRunner;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.types.Binding;
import smltocoq.types.Status;

/** Gives pictures to the bindings of one input, and to the expression of a {@code :draw}. */
public final class Illustrator {
  /** A cell that loads a file of tests should not swell its notebook. */
  private static final int MOST_PICTURES = 20;

  private final SmlRunner interpreter;
  private final List<Event> events = new ArrayList<>();
  private int left;

  /** Only a notebook can fold a picture away. */
  public Illustrator(SmlRunner interpreter, boolean inNotebook) {
    this.interpreter = interpreter;
    this.left = inNotebook ? MOST_PICTURES : 0;
  }

  /** Evaluates an expression, and draws its value. */
  public static Event drawing(
      SmlRunner interpreter, Environments environments, Source expression, Policy policy) {
    Span place =
        Parser.expression(expression.in(environments.dialect()), environments.fixities()).span();
    List<ExecutedDeclaration> executed = new ArrayList<>();
    interpreter.run(environments, expression, policy, executed::add);
    for (ExecutedDeclaration each : executed) {
      if (each.dec().isExpression()
          && each.dec().span().source().name().equals(expression.name())
          && each.dec().bindings().get(0) instanceof Binding.Value it) {
        Object value = interpreter.evaluator().value(each.after().values(), it);
        return new Event.Drawing(
            ValuePicture.of(value, it.scheme().body(), environments.fixities()));
      }
    }
    throw new SourceError(Cause.COMMAND, place, "this expression gives no value to draw");
  }

  /** Takes a declaration's values as they are now, since a later one may write to their refs. */
  public void add(ExecutedDeclaration executed) {
    List<String> texts = interpreter.bindings(executed, true);
    List<Binding> shown = executed.shown();
    for (int i = 0; i < texts.size(); i++) {
      events.add(new Event.Binding(Code.sml(texts.get(i)), picture(executed, shown.get(i))));
    }
  }

  public List<Event> events() {
    return events;
  }

  private Optional<Picture> picture(ExecutedDeclaration executed, Binding binding) {
    if (left == 0
        || !(binding instanceof Binding.Value variable)
        || !variable.status().equals(Status.VARIABLE)) {
      return Optional.empty();
    }
    Object value = interpreter.evaluator().value(executed.after().values(), variable);
    Optional<Picture> picture =
        ValuePicture.ofTree(value, variable.scheme().body(), executed.after().fixities());
    left -= picture.isPresent() ? 1 : 0;
    return picture;
  }
}
