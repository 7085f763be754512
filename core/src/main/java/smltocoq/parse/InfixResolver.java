package smltocoq.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.Fixity;
import smltocoq.syntax.Id;

/** Groups a flat list of atoms into applications and infix applications (Definition 2.6). */
abstract class InfixResolver<P extends ParserRuleContext, T> {
  private final ParseContext scope;
  private final Deque<Operand<T>> operands = new ArrayDeque<>();
  private final Deque<Token> operators = new ArrayDeque<>();

  /** A tree, and its span with any parentheses around it. */
  private record Operand<T>(T tree, Span span) {}

  InfixResolver(ParseContext scope) {
    this.scope = scope;
  }

  abstract T atom(P atom);

  abstract T apply(T function, T argument, Span span);

  abstract T infix(T left, Id operator, Fixity fixity, T right, Span span);

  /** Whether the atom is an infix identifier with no {@code op} before it. */
  static boolean isOperator(ParseContext scope, ParserRuleContext atom) {
    return atom.getChildCount() == 1 && scope.fixity(atom.getStart()).isInfix();
  }

  final T resolve(List<P> atoms) {
    boolean afterOperand = false;
    for (P atom : atoms) {
      boolean isOperator = isOperator(scope, atom);
      if (!isOperator) {
        pushOperand(new Operand<>(atom(atom), scope.span(atom)), afterOperand);
      } else if (afterOperand) {
        pushOperator(atom.getStart());
      } else {
        throw missingOperand(atom.getStart(), "left");
      }
      afterOperand = !isOperator;
    }
    if (!afterOperand) {
      throw missingOperand(operators.element(), "right");
    }
    while (!operators.isEmpty()) {
      reduce();
    }
    return operands.pop().tree();
  }

  private void pushOperand(Operand<T> operand, boolean isArgument) {
    if (isArgument) {
      Operand<T> function = operands.pop();
      Span span = function.span().to(operand.span());
      operands.push(new Operand<>(apply(function.tree(), operand.tree(), span), span));
    } else {
      operands.push(operand);
    }
  }

  private void pushOperator(Token operator) {
    while (!operators.isEmpty() && bindsFirst(operators.element(), operator)) {
      reduce();
    }
    operators.push(operator);
  }

  private boolean bindsFirst(Token left, Token right) {
    Fixity first = scope.fixity(left);
    Fixity second = scope.fixity(right);
    if (first.precedence() != second.precedence()) {
      return first.precedence() > second.precedence();
    }
    if (first.kind() != second.kind()) {
      throw new SourceError(
          Cause.SYNTAX,
          scope.span(right),
          "`"
              + left.getText()
              + "` and `"
              + right.getText()
              + "` have the same precedence but associate in opposite directions",
          "add parentheses");
    }
    return first.kind() == Fixity.Kind.INFIX;
  }

  private void reduce() {
    Token operator = operators.pop();
    Operand<T> right = operands.pop();
    Operand<T> left = operands.pop();
    Span span = left.span().to(right.span());
    T tree = infix(left.tree(), scope.id(operator), scope.fixity(operator), right.tree(), span);
    operands.push(new Operand<>(tree, span));
  }

  private SourceError missingOperand(Token operator, String side) {
    String name = operator.getText();
    String hint =
        name.equals("-") && side.equals("left")
            ? SyntaxErrors.NEGATION_HINT
            : "to use it as an ordinary name, write `op " + name + "`";
    return new SourceError(
        Cause.SYNTAX,
        scope.span(operator),
        "the infix operator `" + name + "` has nothing on its " + side,
        hint);
  }
}
