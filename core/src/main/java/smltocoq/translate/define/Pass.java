package smltocoq.translate.define;

import java.util.List;
import smltocoq.translate.ir.Definition;

/**
 * One step from closed definitions towards Coq sentences.
 *
 * @param name how the dump and the documentation call it
 * @param unit what it is given at a time
 */
record Pass(String name, Unit unit, Step step) {
  /** What a pass is given at a time, from coarse to fine. */
  enum Unit {
    /** Definitions that call one another in the SML. */
    GROUP,
    /** Those of a group that still call one another once its handlers are gone. */
    PART,
    /** One definition of a part. */
    DEFINITION
  }

  /** The work of a pass. It may emit sentences, and may throw a refusal. */
  interface Step {
    /** The definitions for the next pass. */
    List<Definition> run(Job job, List<Definition> definitions);
  }
}
