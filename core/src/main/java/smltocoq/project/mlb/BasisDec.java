package smltocoq.project.mlb;

import java.util.List;
import smltocoq.project.common.Scanner.Token;
import smltocoq.syntax.ModuleName;

/**
 * A declaration of an ML Basis file. An expression is held as the declaration that opens it: {@code
 * bas} as a sequence, a name as {@code open}, and {@code let} as {@code local}.
 */
sealed interface BasisDec {
  /** Declarations in order. */
  record Sequence(List<BasisDec> decs) implements BasisDec {}

  /** {@code ann "annotation" ... in body end}. */
  record Annotated(List<String> annotations, BasisDec body) implements BasisDec {}

  /** An SML file or another ML Basis file. */
  record File(Token path) implements BasisDec {}

  /** {@code local hidden in body end}. */
  record Local(BasisDec hidden, BasisDec body) implements BasisDec {}

  /** {@code open}. */
  record Open(List<Token> bases) implements BasisDec {}

  /** {@code basis name = body and ...}. */
  record Bases(List<Bind<BasisDec>> binds) implements BasisDec {}

  /** {@code structure name = original and ...}, and the same for signatures and functors. */
  record Modules(ModuleName.Kind kind, List<Bind<Token>> binds) implements BasisDec {}

  /** {@code name = meaning}. */
  record Bind<T>(Token name, T meaning) {}
}
