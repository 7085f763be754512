package smltocoq.project.mlb;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import smltocoq.project.common.Scanner;
import smltocoq.project.common.Scanner.Token;
import smltocoq.project.mlb.BasisDec.Bind;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.syntax.ModuleName;

/** Parses an ML Basis file. */
final class BasisParser {
  private static final String[] KEYWORDS =
      "and ann bas basis end functor in let local open signature structure".split(" ", -1);

  private final Scanner scanner;
  private Token next;

  private BasisParser(Source source) {
    this.scanner = new Scanner(source.span());
    this.next = scan();
  }

  static BasisDec parse(Source source) {
    BasisParser parser = new BasisParser(source);
    BasisDec decs = parser.decs();
    if (!parser.next.isEnd()) {
      throw parser.next.unexpected("a file's name or a declaration");
    }
    return decs;
  }

  private BasisDec decs() {
    List<BasisDec> decs = new ArrayList<>();
    while (!next.is("", "in", "end")) {
      if (next.is(";")) {
        take();
      } else {
        decs.add(dec(take()));
      }
    }
    return new BasisDec.Sequence(decs);
  }

  private BasisDec dec(Token first) {
    Optional<ModuleName.Kind> kind = ModuleName.Kind.named(first.text());
    if (first.quoted() || first.text().matches(".*[./$].*")) {
      return new BasisDec.File(first);
    } else if (kind.isPresent()) {
      return new BasisDec.Modules(kind.get(), binds(name -> skip("=") ? name() : name));
    } else if (first.is("basis")) {
      return new BasisDec.Bases(binds(name -> expect("=").exp()));
    } else if (first.is("local")) {
      BasisDec hidden = decs();
      return ended(first, new BasisDec.Local(hidden, expect("in").decs()));
    } else if (first.is("open")) {
      List<Token> names = new ArrayList<>(List.of(name()));
      while (isName()) {
        names.add(take());
      }
      return new BasisDec.Open(names);
    } else if (!first.is("ann")) {
      throw first.unexpected("a file's name or a declaration");
    } else if (!next.quoted()) {
      throw next.unexpected("an annotation in quotes");
    }
    List<String> annotations = new ArrayList<>();
    while (next.quoted()) {
      annotations.add(take().text());
    }
    return ended(first, new BasisDec.Annotated(annotations, expect("in").decs()));
  }

  private BasisDec exp() {
    if (isName()) {
      return new BasisDec.Open(List.of(take()));
    }
    Token first = take();
    if (!first.is("bas", "let")) {
      throw first.unexpected("`bas`, `let` or the name of a basis");
    }
    BasisDec decs = decs();
    return ended(first, first.is("bas") ? decs : new BasisDec.Local(decs, expect("in").exp()));
  }

  private <T> List<Bind<T>> binds(Function<Token, T> meaning) {
    List<Bind<T>> binds = new ArrayList<>();
    do {
      Token name = name();
      if (binds.stream().anyMatch(bind -> bind.name().is(name.text()))) {
        throw new SourceError(
            Cause.SYNTAX, name.span(), "`" + name.text() + "` is bound twice in one declaration");
      }
      binds.add(new Bind<>(name, meaning.apply(name)));
    } while (skip("and"));
    return binds;
  }

  private BasisDec ended(Token opening, BasisDec dec) {
    if (next.isEnd()) {
      throw new SourceError(
          Cause.SYNTAX, opening.span(), "this `" + opening.text() + "` has no `end`");
    }
    expect("end");
    return dec;
  }

  private boolean isName() {
    return !next.quoted() && next.text().matches("[A-Za-z][\\w']*") && !next.is(KEYWORDS);
  }

  private Token name() {
    if (!isName()) {
      throw next.unexpected("a name");
    }
    return take();
  }

  private BasisParser expect(String word) {
    if (!skip(word)) {
      throw next.unexpected("`" + word + "`");
    }
    return this;
  }

  private boolean skip(String word) {
    boolean found = next.is(word);
    if (found) {
      take();
    }
    return found;
  }

  private Token take() {
    Token taken = next;
    next = scan();
    return taken;
  }

  private Token scan() {
    return scanner.nextWithVariables(
        c -> !Character.isWhitespace(c) && !Character.isSpaceChar(c) && "();=\"".indexOf(c) < 0);
  }
}
