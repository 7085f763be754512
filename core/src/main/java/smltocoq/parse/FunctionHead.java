package smltocoq.parse;

import static smltocoq.parse.ParseContext.each;

import java.util.ArrayList;
import java.util.List;
import smltocoq.parse.antlr.SmlParser.AtPatContext;
import smltocoq.parse.antlr.SmlParser.IdPatContext;
import smltocoq.parse.antlr.SmlParser.ParenPatContext;
import smltocoq.parse.antlr.SmlParser.PatContext;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.syntax.Id;
import smltocoq.syntax.Pat;

/** The name and arguments that start a clause or a contract, in the three forms of appendix B. */
record FunctionHead(Id name, List<Pat> arguments, boolean infix) {
  static FunctionHead of(ParseContext scope, List<AtPatContext> atoms) {
    if (isInfix(scope, atoms)) {
      return infix(scope, atoms, List.of());
    }
    List<AtPatContext> rest = atoms.subList(1, atoms.size());
    List<AtPatContext> inner = parenthesised(atoms.get(0));
    if (isInfix(scope, inner)) {
      return infix(scope, inner, rest);
    }
    if (!(atoms.get(0) instanceof IdPatContext first) || first.LONG_ID() != null) {
      throw new SourceError(
          Cause.SYNTAX,
          scope.span(atoms.get(0)),
          "expected the name of a function",
          "every clause repeats the name: `fun f 0 = ... | f n = ...`");
    }
    Id name = Restrictions.valueName(scope.id(first.id));
    if (InfixResolver.isOperator(scope, first)) {
      throw new SourceError(
          Cause.SYNTAX,
          name.span(),
          "`" + name.name() + "` is infix",
          "write it between its operands, or write `op " + name.name() + "`");
    }
    if (rest.isEmpty()) {
      throw new SourceError(
          Cause.SYNTAX,
          name.span(),
          "the function `" + name.name() + "` has no argument",
          "declare a value with `val`, or give the function the argument `()`");
    }
    return new FunctionHead(name, arguments(scope, rest), false);
  }

  private static boolean isInfix(ParseContext scope, List<AtPatContext> atoms) {
    return atoms.size() == 3 && InfixResolver.isOperator(scope, atoms.get(1));
  }

  /** The atoms inside parentheses that hold nothing else, if the atom is such. */
  private static List<AtPatContext> parenthesised(AtPatContext atom) {
    if (atom instanceof ParenPatContext paren && paren.pat().size() == 1) {
      PatContext inner = paren.pat(0);
      return inner.ty().isEmpty() && inner.pat() == null ? inner.atPat() : List.of();
    }
    return List.of();
  }

  private static FunctionHead infix(
      ParseContext scope, List<AtPatContext> atoms, List<AtPatContext> rest) {
    List<Pat> operands = arguments(scope, List.of(atoms.get(0), atoms.get(2)));
    List<Pat> arguments = new ArrayList<>();
    arguments.add(new Pat.Tuple(operands, scope.span(atoms.get(0)).to(scope.span(atoms.get(2)))));
    arguments.addAll(arguments(scope, rest));
    return new FunctionHead(
        Restrictions.valueName(scope.id(atoms.get(1))), List.copyOf(arguments), true);
  }

  static List<Pat> arguments(ParseContext scope, List<AtPatContext> atoms) {
    for (AtPatContext atom : atoms) {
      if (InfixResolver.isOperator(scope, atom)) {
        String name = atom.getText();
        throw new SourceError(
            Cause.SYNTAX,
            scope.span(atom),
            "the infix operator `" + name + "` cannot be an argument",
            name.equals("-")
                ? SyntaxErrors.NEGATION_HINT
                : "put the pattern in parentheses, as in `f (x " + name + " y)`");
      }
    }
    return each(atoms, new PatBuilder(scope)::visit);
  }
}
