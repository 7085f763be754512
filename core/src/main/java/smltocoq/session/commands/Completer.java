package smltocoq.session.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import smltocoq.coq.Enclosure;
import smltocoq.gallina.CoqWords;
import smltocoq.session.Completion;
import smltocoq.session.Language;
import smltocoq.session.document.ClaimName;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.proof.Services;
import smltocoq.session.run.SourceFiles;
import smltocoq.session.state.CurrentClaims;
import smltocoq.session.state.SessionState;
import smltocoq.source.Dialect;

/** Completes commands, their arguments, paths, and the names of either language. */
public final class Completer {
  private static final Pattern COMMAND = Pattern.compile("\\s*(%%|[:%])(\\w*)");
  private static final Pattern PATH =
      Pattern.compile(
          "(?:^\\s*[:%](?:load|save)\\s+(?:--\\S+\\s+)*|\\b(?:use|CM\\.make)\\s*\")([^\"]*)$");
  private static final Pattern DIALECT = Pattern.compile("\\s*[:%]dialect\\s+\\w*");
  private static final Pattern CLAIM =
      Pattern.compile("\\s*[:%](?:prove|auto|test|show|explain)\\s+[\\w'.]*");
  private static final Pattern CONTEXT = Pattern.compile("\\s*[:%]context\\s+\\w*");
  private static final List<String> SML_KEYWORDS =
      List.of(
          ("abstype andalso case datatype else end eqtype exception fn fun functor handle include "
                  + "infix infixr let local nonfix open orelse raise sharing sig signature struct "
                  + "structure then type val where while with withtype")
              .split(" ", -1));

  private final SessionState state;
  private final Services services;

  public Completer(SessionState state, Services services) {
    this.state = state;
    this.services = services;
  }

  public Completion complete(Language language, String text, int cursor) {
    String line = text.substring(text.lastIndexOf('\n', cursor - 1) + 1, cursor);
    Matcher command = COMMAND.matcher(line);
    Matcher path = PATH.matcher(line);
    if (command.matches()) {
      Stream<String> words = Arrays.stream(SessionCommand.values()).map(SessionCommand::word);
      return among(words.map(word -> command.group(1) + word).toList(), line.strip(), cursor);
    } else if (path.find()) {
      return among(paths(path.group(1)), path.group(1), cursor);
    }
    String word = text.substring(nameStart(text, cursor), cursor);
    if (CONTEXT.matcher(line).matches()) {
      return among(StateQueries.contexts(), word, cursor);
    } else if (DIALECT.matcher(line).matches()) {
      return among(Arrays.stream(Dialect.values()).map(Dialect::word).toList(), word, cursor);
    }
    if (CLAIM.matcher(line).matches()) {
      List<String> names = smlNames(word);
      new CurrentClaims(state, services.interpreter())
          .current().stream()
              .map(claim -> claim.name().qualified())
              .filter(ClaimName::law)
              .forEach(law -> names.add(law.function()));
      return among(names, word, cursor);
    }
    boolean coq = Request.languageAtEnd(language, text.substring(0, cursor)) == Language.COQ;
    return among(coq ? coqNames() : smlNames(word), word, cursor);
  }

  /** The name under the cursor or just before it; empty if there is none. */
  public static String nameAt(String text, int cursor) {
    int end = cursor;
    while (end < text.length() && isInName(text.charAt(end))) {
      end++;
    }
    return text.substring(nameStart(text, cursor), end).replaceAll("^\\.+|\\.+$", "");
  }

  private static int nameStart(String text, int cursor) {
    int start = cursor;
    while (start > 0 && isInName(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private static boolean isInName(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '\'' || c == '.';
  }

  private static Completion among(Collection<String> names, String typed, int cursor) {
    List<String> candidates =
        names.stream().filter(name -> name.startsWith(typed)).distinct().sorted().toList();
    return new Completion(cursor - typed.length(), cursor, candidates);
  }

  private List<String> smlNames(String typed) {
    List<String> names = new ArrayList<>(SML_KEYWORDS);
    names.addAll(
        services.interpreter().elaborator().completions(state.environments().types(), typed));
    return names;
  }

  private List<String> coqNames() {
    List<String> names = new ArrayList<>(CoqWords.KEYWORDS);
    names.addAll(CoqWords.TACTICS);
    Enclosure enclosure = Enclosure.NONE;
    for (DocumentEntry entry : state.development().document().entries()) {
      for (DocumentEntry.Name declared : entry.declared(enclosure)) {
        names.add(declared.name());
        names.add(declared.enclosure().qualify(declared.name()));
      }
      enclosure = entry.after(enclosure);
    }
    return names;
  }

  private List<String> paths(String typed) {
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    boolean hidden = typed.startsWith(".", folder.length());
    try (Stream<Path> entries = Files.list(new SourceFiles(services.options()).resolve(folder))) {
      return entries
          .map(entry -> entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
          .filter(name -> hidden || !name.startsWith("."))
          .map(name -> folder + name)
          .toList();
    } catch (IOException | UncheckedIOException | InvalidPathException unlistable) {
      return List.of();
    }
  }
}
