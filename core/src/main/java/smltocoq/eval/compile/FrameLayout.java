package smltocoq.eval.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.runtime.Atom;
import smltocoq.eval.runtime.Closure;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Lambda;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.source.Span;
import smltocoq.typed.Exp;
import smltocoq.types.Ref;
import smltocoq.types.Status;
import smltocoq.types.Symbol;

/** Where the variables of the function being compiled are. A symbol is bound only once. */
public final class FrameLayout {
  /** Where a variable is, and its code if it is known to be a function. */
  public record Place(Atom atom, @Nullable Lambda lambda) {}

  private final Globals globals;
  private final @Nullable FrameLayout parent;
  private final Map<Symbol, Place> places = new LinkedHashMap<>();
  private final List<Atom> free = new ArrayList<>();

  /** The variables of the enclosing functions that this one uses. */
  private final Map<Symbol, Atom> outside = new LinkedHashMap<>();

  /** Slot 0 holds the closure. */
  private int nextSlot = 1;

  public FrameLayout(Globals globals) {
    this.globals = globals;
    this.parent = null;
  }

  /** The scope of a function inside another. */
  FrameLayout(FrameLayout parent) {
    this.globals = parent.globals;
    this.parent = parent;
  }

  /** Takes consecutive slots, and returns the first. */
  int reserve(int count) {
    nextSlot += count;
    return nextSlot - count;
  }

  public int frameSize() {
    return nextSlot;
  }

  /** Compiles alternatives, of which only one runs, so that they share their slots. */
  <T, R> List<R> alternatives(List<T> sources, Function<T, R> compiler) {
    int start = nextSlot;
    int end = start;
    List<R> compiled = new ArrayList<>();
    for (T source : sources) {
      nextSlot = start;
      compiled.add(compiler.apply(source));
      end = Math.max(end, nextSlot);
    }
    nextSlot = end;
    return compiled;
  }

  void bind(Symbol symbol, Place place) {
    places.put(symbol, place);
  }

  void bind(Symbol symbol, int slot) {
    bind(symbol, new Place(new Atom.Local(slot), null));
  }

  /** Where the enclosing function has the variables that this one captures. */
  List<Atom> free() {
    return free;
  }

  /** What the function that has been compiled in this scope was made from. */
  FunctionSource source(@Nullable Symbol name, MatchRows rows, Span span) {
    return new FunctionSource(name, rows, span, globals.environment(), outside);
  }

  Place place(Exp.Var variable) {
    Place place = resolve(variable);
    if (place.atom() instanceof Atom.Constant found
        && found.value instanceof Primitive primitive
        && !(primitive instanceof ExnName)) {
      if (variable.status() instanceof Status.Constructor constructor) {
        primitive.calledBy(constructor.name());
      } else if (variable.ref() instanceof Ref.Basis member) {
        primitive.calledBy(member.qualifiedName());
      }
    }
    return place;
  }

  private Place resolve(Exp.Var variable) {
    if (variable.status() instanceof Status.Constructor constructor) {
      return constant(RuntimeValues.constructor(constructor));
    }
    Place place = place(Overloads.resolve(variable));
    return place.atom() instanceof Atom.Constant found && found.value instanceof TypeDirected value
        ? constant(value.at(variable.type()))
        : place;
  }

  public Place place(Ref ref) {
    Place place = ref instanceof Ref.Bound bound ? find(bound.symbol()) : null;
    return place != null ? place : constant(globals.value(ref));
  }

  private static Place constant(Object value) {
    return new Place(
        new Atom.Constant(value), value instanceof Closure closure ? closure.lambda : null);
  }

  private @Nullable Place find(Symbol symbol) {
    Place place = places.get(symbol);
    if (place != null || parent == null) {
      return place;
    }
    Place outer = parent.find(symbol);
    if (outer == null) {
      return null;
    } else if (outer.atom() instanceof Atom.Constant) {
      outside.put(symbol, outer.atom());
      return outer;
    }
    Place captured = new Place(new Atom.Captured(free.size()), outer.lambda());
    free.add(outer.atom());
    places.put(symbol, captured);
    outside.put(symbol, captured.atom());
    return captured;
  }
}
