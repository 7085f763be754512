package smltocoq.parse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import smltocoq.parse.antlr.SmlLexer;
import smltocoq.parse.antlr.SmlParser;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.ModuleName;
import smltocoq.syntax.ModuleName.Kind;

/** The modules that a text declares and those that it needs. Neither depends on fixities. */
public final class ModuleOutline {
  private final Source source;
  private final List<ParserRuleContext> items = new ArrayList<>();

  /**
   * The modules inside a structure, a signature or a functor's result, or those of a scope. They
   * decide which names an {@code open} or an {@code include} hides.
   */
  public record Shape(PMap<ModuleName, Shape> modules) {
    public static final Shape EMPTY = new Shape(HashTreePMap.empty());

    public Shape inner(ModuleName name) {
      return modules.getOrDefault(name, EMPTY);
    }

    private Shape plus(Shape later) {
      return later.modules.isEmpty() ? this : new Shape(modules.plusAll(later.modules));
    }

    private Shape plus(Kind kind, TerminalNode name, Shape shape) {
      return new Shape(modules.plus(new ModuleName(kind, name.getText()), shape));
    }
  }

  private ModuleOutline(Source source) {
    this.source = source;
  }

  /** Throws the text's first syntax error. */
  public static ModuleOutline of(Source source) {
    ModuleOutline outline = new ModuleOutline(source);
    outline.read();
    return outline;
  }

  /** The outline of what comes before the first syntax error. */
  public static ModuleOutline ofSoundPart(Source source) {
    ModuleOutline outline = new ModuleOutline(source);
    try {
      outline.read();
    } catch (SourceError error) {
      // The items so far stand.
    }
    return outline;
  }

  private void read() {
    Recognizer recognizer = new Recognizer(source);
    while (recognizer.hasItem()) {
      items.add(recognizer.item());
    }
  }

  /** The modules that are bound at top level, in order, each with its last binder. */
  public Map<ModuleName, Span> declared() {
    Map<ModuleName, Span> found = new LinkedHashMap<>();
    items.forEach(item -> binders(item, found));
    return found;
  }

  /**
   * Goes through the text, and gives the shapes of what it declares.
   *
   * @param imports is asked at each use of a module that the text has not bound there
   */
  public Shape analyse(BiFunction<ModuleName, Span, Shape> imports) {
    return new Walk(imports).sequence(items, Shape.EMPTY);
  }

  private void binders(ParseTree node, Map<ModuleName, Span> found) {
    if (node instanceof SmlParser.LocalDecContext local) {
      local.decs(1).dec().forEach(dec -> binders(dec, found));
    } else if (node instanceof SmlParser.StructureDecContext dec) {
      dec.strBind().forEach(bind -> binder(Kind.STRUCTURE, bind.getStart(), found));
    } else if (node instanceof SmlParser.SignatureDecContext dec) {
      dec.sigBind().forEach(bind -> binder(Kind.SIGNATURE, bind.getStart(), found));
    } else if (node instanceof SmlParser.FunctorDecContext dec) {
      dec.functorBind().forEach(bind -> binder(Kind.FUNCTOR, bind.getStart(), found));
    }
  }

  private void binder(Kind kind, Token name, Map<ModuleName, Span> found) {
    found.put(new ModuleName(kind, name.getText()), Tokens.span(source, name));
  }

  /** One pass over the text. Each method takes the scope, and gives what its phrase binds or is. */
  private final class Walk {
    private final BiFunction<ModuleName, Span, Shape> imports;

    Walk(BiFunction<ModuleName, Span, Shape> imports) {
      this.imports = imports;
    }

    Shape sequence(List<? extends ParserRuleContext> phrases, Shape start) {
      Shape scope = start;
      Shape bound = Shape.EMPTY;
      for (ParserRuleContext phrase : phrases) {
        Shape more = bindings(phrase, scope);
        scope = scope.plus(more);
        bound = bound.plus(more);
      }
      return bound;
    }

    private Shape after(SmlParser.DecsContext decs, Shape scope) {
      return scope.plus(sequence(decs.dec(), scope));
    }

    private Shape bindings(ParserRuleContext phrase, Shape scope) {
      if (phrase instanceof SmlParser.LocalDecContext local) {
        return sequence(local.decs(1).dec(), after(local.decs(0), scope));
      } else if (phrase instanceof SmlParser.AbstypeDecContext dec) {
        uses(dec, scope);
        return sequence(dec.decs().dec(), scope);
      } else if (phrase instanceof SmlParser.OpenDecContext dec) {
        return union(dec.longStrId(), id -> path(id.getStart(), scope));
      } else if (phrase instanceof SmlParser.StructureDecContext dec) {
        return union(
            dec.strBind(),
            bind ->
                Shape.EMPTY.plus(
                    Kind.STRUCTURE, bind.NAME(), body(bind.ascription(), bind.strExp(), scope)));
      } else if (phrase instanceof SmlParser.SignatureDecContext dec) {
        return union(
            dec.sigBind(),
            bind -> Shape.EMPTY.plus(Kind.SIGNATURE, bind.NAME(), signature(bind.sigExp(), scope)));
      } else if (phrase instanceof SmlParser.FunctorDecContext dec) {
        return union(
            dec.functorBind(),
            bind -> Shape.EMPTY.plus(Kind.FUNCTOR, bind.NAME(0), result(bind, scope)));
      } else if (phrase instanceof SmlParser.StructureSpecContext spec) {
        spec.strDesc().stream()
            .filter(desc -> desc.longStrId() != null)
            .forEach(desc -> uses(desc.longStrId(), scope));
        return union(
            spec.strDesc(),
            desc -> Shape.EMPTY.plus(Kind.STRUCTURE, desc.NAME(), signature(desc.sigExp(), scope)));
      } else if (phrase instanceof SmlParser.IncludeSpecContext spec) {
        return spec.sigExp() != null
            ? signature(spec.sigExp(), scope)
            : union(spec.NAME(), name -> find(Kind.SIGNATURE, name.getSymbol(), scope));
      }
      uses(phrase, scope);
      return Shape.EMPTY;
    }

    private <T> Shape union(List<T> phrases, Function<T, Shape> bindings) {
      return phrases.stream().map(bindings).reduce(Shape.EMPTY, Shape::plus);
    }

    private Shape result(SmlParser.FunctorBindContext bind, Shape scope) {
      Shape inside =
          bind.specs() != null
              ? scope.plus(sequence(bind.specs().spec(), scope))
              : scope.plus(Kind.STRUCTURE, bind.NAME(1), signature(bind.sigExp(), scope));
      return body(bind.ascription(), bind.strExp(), inside);
    }

    private Shape body(
        SmlParser.AscriptionContext ascription, SmlParser.StrExpContext body, Shape scope) {
      if (ascription == null) {
        return structure(body, scope);
      }
      Shape ascribed = signature(ascription.sigExp(), scope);
      structure(body, scope);
      return ascribed;
    }

    private Shape structure(SmlParser.StrExpContext strExp, Shape scope) {
      Shape shape = Shape.EMPTY;
      if (strExp.atStrExp() instanceof SmlParser.StructStrContext struct) {
        shape = sequence(struct.decs().dec(), scope);
      } else if (strExp.atStrExp() instanceof SmlParser.LetStrContext let) {
        shape = structure(let.strExp(), after(let.decs(), scope));
      } else if (strExp.atStrExp() instanceof SmlParser.NamedStrContext named) {
        shape =
            named.LPAREN() == null
                ? path(named.getStart(), scope)
                : find(Kind.FUNCTOR, named.getStart(), scope);
        if (named.strExp() != null) {
          structure(named.strExp(), scope);
        } else if (named.decs() != null) {
          sequence(named.decs().dec(), scope);
        }
      }
      for (SmlParser.AscriptionContext ascription : strExp.ascription()) {
        shape = signature(ascription.sigExp(), scope);
      }
      return shape;
    }

    private Shape signature(SmlParser.SigExpContext sigExp, Shape scope) {
      Shape shape =
          sigExp.specs() != null
              ? sequence(sigExp.specs().spec(), scope)
              : find(Kind.SIGNATURE, sigExp.getStart(), scope);
      // What is left of a realisation's `=` names a part of the signature itself.
      sigExp.realisation().forEach(each -> uses(each.getChild(each.getChildCount() - 1), scope));
      return shape;
    }

    private void uses(ParseTree node, Shape scope) {
      if (node instanceof TerminalNode leaf) {
        if (leaf.getSymbol().getType() == SmlLexer.LONG_ID) {
          path(leaf.getSymbol(), scope);
        }
      } else if (node instanceof SmlParser.LongStrIdContext id) {
        path(id.getStart(), scope);
      } else {
        Shape inside = scope;
        for (int i = 0; i < node.getChildCount(); i++) {
          if (node.getChild(i) instanceof SmlParser.DecsContext decs) {
            inside = after(decs, inside);
          } else {
            uses(node.getChild(i), inside);
          }
        }
      }
    }

    private Shape path(Token id, Shape scope) {
      Shape shape = find(Kind.STRUCTURE, id, scope);
      String[] names = id.getText().split("\\.", -1);
      for (int i = 1; i < names.length; i++) {
        shape = shape.inner(new ModuleName(Kind.STRUCTURE, names[i]));
      }
      return shape;
    }

    /** The module that the first part of an identifier names. */
    private Shape find(Kind kind, Token id, Shape scope) {
      ModuleName name = new ModuleName(kind, id.getText().split("\\.", -1)[0]);
      Shape bound = scope.modules().get(name);
      int start = id.getStartIndex();
      return bound != null
          ? bound
          : imports.apply(name, new Span(source, start, start + name.name().length()));
    }
  }
}
