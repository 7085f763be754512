package smltocoq.translate.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import smltocoq.translate.state.Context;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** Who sees the IR: the observer that travels in the context, and the dump if it is switched on. */
public final class Observers {
  /** Has one entry at most, under this class. */
  private static final Table<Class<Observers>, PassObserver> INSTALLED = new Table<>();

  private Observers() {}

  /** A context like this one, in which and after which {@code observer} sees every pass. */
  public static Context install(Context context, PassObserver observer) {
    Output out = new Output(context);
    INSTALLED.put(out, Observers.class, observer);
    return out.context();
  }

  /** The observers of a translation; {@code stages} gives the names that the dump may select. */
  public static List<PassObserver> of(Output out, Supplier<List<String>> stages) {
    List<PassObserver> observers = new ArrayList<>();
    String selection = System.getProperty(IrDump.PROPERTY);
    if (selection != null) {
      observers.add(IrDump.of(selection, stages.get(), System.err::print));
    }
    PassObserver installed = INSTALLED.get(out, Observers.class);
    if (installed != null) {
      observers.add(installed);
    }
    return observers;
  }
}
