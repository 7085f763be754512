package smltocoq.session.run;

import java.util.List;
import smltocoq.eval.BoundContract;
import smltocoq.typed.TopDec;

/**
 * A top-level declaration that has been elaborated and, unless evaluation is off, evaluated.
 *
 * @param after the environments in which its bindings have their types and values
 */
public record ExecutedDeclaration(TopDec dec, Environments after, List<BoundContract> contracts) {}
