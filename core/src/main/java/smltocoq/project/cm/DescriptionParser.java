package smltocoq.project.cm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smltocoq.project.cm.Description.Entry;
import smltocoq.project.cm.Description.Export;
import smltocoq.project.cm.Description.Guarded;
import smltocoq.project.cm.Description.Option;
import smltocoq.project.common.Scanner;
import smltocoq.project.common.Scanner.Token;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.ModuleName;

/** Parses a description file. The preprocessor's conditions are kept as text. */
final class DescriptionParser {
  private static final Pattern DIRECTIVE = Pattern.compile("#[ \t]*([a-z]*)");
  private static final String FORM =
      "a .cm file is `Group is` and its files, or `Library`, the modules that it exports, `is` and its files";

  private final Scanner scanner;
  private Token next;

  /** The word after {@code #} if the next token is a line for the preprocessor, else empty. */
  private String directive = "";

  private DescriptionParser(Source source) {
    this.scanner = new Scanner(source.span());
    this.next = scan();
  }

  static Description parse(Source source) {
    return new DescriptionParser(source).description();
  }

  private Description description() {
    Token first = next;
    // Privileges come first. CM itself grants them all.
    while (!isKeyword("group") && !isKeyword("library")) {
      if (next.isEnd() || isKeyword("is")) {
        throw first.unexpected("`Group` or `Library`", FORM);
      }
      take();
    }
    boolean library = isKeyword("library");
    Token heading = take();
    List<Guarded<Export>> exports = new ArrayList<>();
    if (next.is("(")) {
      take();
      if (startsExport() || !directive.isEmpty()) {
        exports.add(new Description.Plain<>(difference(intersection(closed(union())))));
      } else {
        // A library's version, or the library that owns a group.
        closed(path());
      }
    }
    exports.addAll(guarded(this::startsExport, this::export));
    if (!isKeyword("is")) {
      throw next.unexpected("`is` or an export", FORM);
    } else if (library && exports.isEmpty()) {
      throw next.unexpected(
          "the modules that the library exports",
          "list them, as in `structure Main`, or write `Group is` to export them all");
    }
    take();
    List<Guarded<Entry>> members = guarded(this::startsPath, this::entry);
    if (!next.isEnd()) {
      throw next.unexpected("a file's name");
    }
    return new Description(
        heading.span(),
        library,
        exports.isEmpty() ? null : new Description.Union(exports),
        members);
  }

  private <T> List<Guarded<T>> guarded(Supplier<Boolean> starts, Supplier<T> item) {
    List<Guarded<T>> items = new ArrayList<>();
    while (true) {
      if (directive.equals("if")) {
        items.add(choice(next, starts, item));
      } else if (directive.equals("error")) {
        String message = argument().text().strip();
        items.add(new Description.Stop<>(take().span(), message));
      } else if (directive.isEmpty() && starts.get()) {
        items.add(new Description.Plain<>(item.get()));
      } else {
        return items;
      }
    }
  }

  private <T> Guarded<T> choice(Token opening, Supplier<Boolean> starts, Supplier<T> item) {
    Span condition = argument();
    take();
    List<Guarded<T>> whenTrue = guarded(starts, item);
    if (directive.equals("elif")) {
      return new Description.Choice<>(condition, whenTrue, List.of(choice(opening, starts, item)));
    }
    List<Guarded<T>> whenFalse = List.of();
    if (directive.equals("else")) {
      take();
      whenFalse = guarded(starts, item);
    }
    if (next.isEnd()) {
      throw new SourceError(Cause.SYNTAX, opening.span(), "this `#if` has no `#endif`");
    } else if (!directive.equals("endif")) {
      throw next.unexpected("`#endif`");
    }
    take();
    return new Description.Choice<>(condition, whenTrue, whenFalse);
  }

  /** What follows the directive on its line. */
  private Span argument() {
    Span line = next.span();
    int start = line.start() + next.text().indexOf(directive) + directive.length();
    return new Span(line.source(), start, line.end());
  }

  private boolean startsExport() {
    return next.is("(", "structure", "signature", "functor", "funsig")
        || isKeyword("source")
        || isKeyword("group")
        || isKeyword("library");
  }

  private Export union() {
    return new Description.Union(guarded(this::startsExport, this::export));
  }

  private Export export() {
    return difference(intersection(atom()));
  }

  private Export difference(Export first) {
    Export set = first;
    while (next.is("-")) {
      take();
      set = new Description.Filtered(set, false, intersection(atom()));
    }
    return set;
  }

  private Export intersection(Export first) {
    Export set = first;
    while (next.is("*")) {
      take();
      set = new Description.Filtered(set, true, atom());
    }
    return set;
  }

  private Export atom() {
    if (!startsExport()) {
      throw next.unexpected("an export, such as `structure Main`");
    }
    Token first = take();
    if (first.is("(")) {
      return closed(union());
    }
    Optional<ModuleName.Kind> kind = ModuleName.Kind.named(first.text());
    if (kind.isPresent() || first.is("funsig")) {
      if (next.quoted() || !next.text().matches("[A-Za-z][\\w']*")) {
        throw next.unexpected("the name of a " + first.text());
      }
      Token name = take();
      // No member can declare a functor signature, so there is none to export.
      return kind.isEmpty()
          ? new Description.Union(List.of())
          : new Description.Named(
              new ModuleName(kind.get(), name.text()), first.span().to(name.span()));
    }
    if (!next.is("(")) {
      throw next.unexpected("`(`");
    }
    take();
    Token path = path();
    options();
    return closed(
        new Description.Members(Group.Role.valueOf(first.text().toUpperCase(Locale.ROOT)), path));
  }

  private Entry entry() {
    Token path = path();
    Token memberClass = null;
    if (next.is(":")) {
      take();
      memberClass = word("a member's class, such as `sml`");
    }
    return new Entry(path, memberClass, options());
  }

  private List<Option> options() {
    List<Option> options = new ArrayList<>();
    if (!next.is("(")) {
      return options;
    }
    take();
    while (startsPath()) {
      Token word = take();
      List<Option> values = List.of();
      if (next.is(":")) {
        take();
        values = next.is("(") ? options() : List.of(new Option(word("a value"), List.of()));
      }
      options.add(new Option(word, values));
    }
    return closed(options);
  }

  private boolean startsPath() {
    return directive.isEmpty() && !next.is("", "(", ")", ":");
  }

  private Token path() {
    return word("a file's name");
  }

  private Token word(String expected) {
    if (!startsPath()) {
      throw next.unexpected(expected);
    }
    return take();
  }

  private <T> T closed(T inside) {
    if (!next.is(")")) {
      throw next.unexpected("`)`");
    }
    take();
    return inside;
  }

  private boolean isKeyword(String word) {
    return !next.quoted() && next.text().equalsIgnoreCase(word);
  }

  private Token take() {
    Token taken = next;
    next = scan();
    return taken;
  }

  private Token scan() {
    while (scanner.peek() == '#' && scanner.startsLine()) {
      Token line = scanner.line();
      Matcher word = DIRECTIVE.matcher(line.text());
      directive = word.lookingAt() ? word.group(1) : "";
      if (List.of("if", "elif", "else", "endif", "error").contains(directive)) {
        return line;
      } else if (!directive.equals("line")) {
        throw line.unexpected(
            "`#if`, `#elif`, `#else`, `#endif` or `#error`",
            "a comment is written (* like this *)");
      }
    }
    directive = "";
    return scanner.next(
        c -> !Character.isWhitespace(c) && !Character.isSpaceChar(c) && "():\"".indexOf(c) < 0);
  }
}
