package smltocoq.translate.inspect;

import smltocoq.translate.ir.Global;

/** Something wrong in the IR, which is a bug in the pass that made it. */
public record Fault(Kind kind, Global definition, String detail) {
  /** The two things that are checked. */
  public enum Kind {
    ILL_SCOPED,
    ILL_TYPED
  }

  @Override
  public String toString() {
    return "`"
        + definition.name()
        + "` is "
        + (kind == Kind.ILL_SCOPED ? "ill scoped" : "ill typed")
        + ": "
        + detail;
  }
}
