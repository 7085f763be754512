package smltocoq.eval.runtime;

import org.jspecify.annotations.Nullable;
import smltocoq.types.Type;
import smltocoq.types.Types;

/**
 * An exception name (Definition 6.2), compared by identity. Without an argument it is itself the
 * exception value; with one it is the function that makes a {@link Packet}.
 */
public final class ExnName extends Primitive {
  public static final ExnName BIND = new ExnName("Bind", null);
  public static final ExnName CHR = new ExnName("Chr", null);
  public static final ExnName DIV = new ExnName("Div", null);
  public static final ExnName DOMAIN = new ExnName("Domain", null);
  public static final ExnName EMPTY = new ExnName("Empty", null);
  public static final ExnName FAIL = new ExnName("Fail", Types.STRING);
  public static final ExnName MATCH = new ExnName("Match", null);
  public static final ExnName OPTION = new ExnName("Option", null);
  public static final ExnName OVERFLOW = new ExnName("Overflow", null);
  public static final ExnName SIZE = new ExnName("Size", null);
  public static final ExnName SPAN = new ExnName("Span", null);
  public static final ExnName SUBSCRIPT = new ExnName("Subscript", null);

  private final String name;
  private final @Nullable Type argumentType;

  public ExnName(String name, @Nullable Type argumentType) {
    this.name = name;
    this.argumentType = argumentType;
  }

  /** The name of an exception value. */
  public static ExnName of(Object exception) {
    return exception instanceof Packet packet ? packet.name() : (ExnName) exception;
  }

  public String name() {
    return name;
  }

  public @Nullable Type argumentType() {
    return argumentType;
  }

  /** This exception, which takes no argument, ready to be thrown. */
  public Raised raised() {
    return new Raised(this);
  }

  @Override
  public Object call(Machine machine, Object argument) {
    return new Packet(this, argument);
  }
}
