package smltocoq.session.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import smltocoq.coq.LibrarySources;
import smltocoq.coq.Vernacular;
import smltocoq.gallina.Printer;
import smltocoq.gallina.Sentence;
import smltocoq.session.Event;
import smltocoq.session.Options;
import smltocoq.session.document.Claim;
import smltocoq.session.document.ClaimName;
import smltocoq.session.document.Development;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Draft;
import smltocoq.session.document.Passage;
import smltocoq.session.run.InputFailure;
import smltocoq.session.run.SmlRunner;
import smltocoq.session.run.SourceFiles;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.session.save.NotebookFile;
import smltocoq.session.save.SavedFiles;
import smltocoq.session.save.StandaloneFile;
import smltocoq.session.state.SessionState;
import smltocoq.session.state.SmlInputs;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Dialect;
import smltocoq.source.FileErrors;
import smltocoq.source.SourceError;

/** Answers {@code :save}. Only accepted inputs that have not been undone are in the state. */
public final class Saver {
  private static final String FORCE = "--force";
  private static final String NO_LIBRARY = "--no-library";
  private static final String PROJECT_FILE = "Session.v";
  private static final Pattern COQ_FILE_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_']*\\.v");

  private final Options options;
  private final Supplier<LibrarySources> library;
  private final SavedFiles saved = new SavedFiles();

  /** The library is asked for at each save, since what suits Coq is known once it has started. */
  public Saver(Options options, Supplier<LibrarySources> library) {
    this.library = library;
    this.options = options;
  }

  List<Event> save(SessionState state, Request request) {
    Set<String> flags = request.flags(FORCE, NO_LIBRARY);
    String name = request.file();
    try {
      Path path = new SourceFiles(options).resolve(name);
      boolean isFolder = name.endsWith("/") || Files.isDirectory(path) || !hasExtension(path);
      Map<Path, String> files =
          isFolder ? project(state, path) : Map.of(path, text(state, request, flags));
      confirm(files, flags);
      for (Path file : isFolder ? files.keySet() : Set.<Path>of()) {
        Files.createDirectories(file.getParent());
      }
      saved.write(files);
      return report(state, name, isFolder, String.valueOf(path.getFileName()));
    } catch (IOException | InvalidPathException failure) {
      throw new SourceError(
          Cause.FILE,
          request.argument(),
          "cannot save " + name + ": " + FileErrors.reason(failure));
    }
  }

  private static boolean hasExtension(Path path) {
    return String.valueOf(path.getFileName()).indexOf('.') >= 0;
  }

  private String text(SessionState state, Request request, Set<String> flags) {
    String name = request.file();
    return switch (name.substring(name.lastIndexOf('.'))) {
      case ".v" -> flags.contains(NO_LIBRARY) ? withHeader(state) : standalone(state);
      case ".sml" -> sml(state);
      case ".ipynb" -> NotebookFile.of(cells(state));
      default -> throw request.misuse("the name must end in .v, .sml or .ipynb, or be a folder's");
    };
  }

  private void confirm(Map<Path, String> files, Set<String> flags) {
    List<Path> foreign = flags.contains(FORCE) ? List.of() : saved.foreign(files);
    if (!foreign.isEmpty()) {
      String others = foreign.size() == 1 ? "" : " and " + (foreign.size() - 1) + " more";
      if (!options.confirm("Replace " + foreign.get(0) + others + "?")) {
        throw new InputFailure(
            Cause.FILE,
            "nothing was saved: that would replace " + foreign.get(0) + others,
            "choose another name, or use :save " + FORCE);
      }
    }
  }

  private static List<Event> report(
      SessionState state, String name, boolean isFolder, String fileName) {
    List<Event> events = new ArrayList<>();
    String build = "; in it, run: coq_makefile -f _CoqProject -o Makefile && make";
    events.add(Event.Notice.note("Saved " + name + (isFolder ? build : "")));
    boolean isCoq = !isFolder && name.endsWith(".v");
    if (isCoq && !COQ_FILE_NAME.matcher(fileName).matches()) {
      events.add(Event.Notice.warning("coqc takes only file names of letters, digits and _"));
    }
    if (!isCoq
        && state.inputs().stream()
            .anyMatch(input -> input.transcript().equals(SmlInputs.LEFT_OUT))) {
      events.add(
          Event.Notice.warning(
              "the saved SML lacks the writes of inputs that failed or were undone, so it may compute other values; a comment marks each place"));
    }
    Draft draft = state.development().draft();
    if (draft != null && (isCoq || isFolder)) {
      events.add(Event.Notice.warning(draft.title() + " is unfinished, so it is in a comment"));
    }
    return events;
  }

  private Map<Path, String> project(SessionState state, Path folder) {
    Map<Path, String> files = new LinkedHashMap<>();
    StringBuilder project = new StringBuilder("-Q . \"\"\n");
    library
        .get()
        .files()
        .forEach(
            (name, text) -> {
              files.put(folder.resolve(LibrarySources.ROOT).resolve(name), text);
              project.append(LibrarySources.ROOT).append('/').append(name).append('\n');
            });
    files.put(folder.resolve(PROJECT_FILE), withHeader(state));
    files.put(folder.resolve("session.sml"), sml(state));
    files.put(folder.resolve("_CoqProject"), project + PROJECT_FILE + "\n");
    return files;
  }

  private static String withHeader(SessionState state) {
    return TranslatedDeclaration.header() + "\n\n" + coq(state, DocumentEntry::text);
  }

  private String standalone(SessionState state) {
    return StandaloneFile.withLibrary(library.get(), coq(state, StandaloneFile::text));
  }

  private static String coq(SessionState state, Function<DocumentEntry, String> text) {
    Development development = state.development();
    List<String> texts = new ArrayList<>();
    development
        .document()
        .entries()
        .forEach(
            entry ->
                texts.add(
                    entry.typed().isEmpty()
                        ? text.apply(entry)
                        : Vernacular.forCompiler(text.apply(entry))));
    Draft draft = development.draft();
    if (draft != null) {
      String unfinished = text.apply(new DocumentEntry.Authored(development.openPassages()));
      texts.add(
          Printer.text(new Sentence.Comment("Unfinished, " + draft.title() + ":\n" + unfinished)));
    }
    return TranslatedDeclaration.paragraphs(texts.stream()) + "\n";
  }

  private static String sml(SessionState state) {
    Stream<String> texts = transcripts(state, Dialect::comment).values().stream();
    return TranslatedDeclaration.paragraphs(texts.map(SmlRunner::terminated)) + "\n";
  }

  /** The SML inputs by their times, each under a heading if the dialect changed before it. */
  private static Map<Long, String> transcripts(
      SessionState state, Function<Dialect, String> heading) {
    Map<Long, String> texts = new TreeMap<>();
    Dialect current = Dialect.STANDARD;
    for (SessionState.SmlInput input : state.inputs()) {
      String head = input.dialect() == current ? "" : heading.apply(input.dialect()) + "\n";
      texts.put(input.time(), head + input.transcript());
      current = input.finalDialect();
    }
    return texts;
  }

  /** The SML inputs and the Coq that still stands, in the order in which they last ran. */
  private static List<String> cells(SessionState state) {
    Map<Long, String> cells = transcripts(state, dialect -> "%dialect " + dialect.word());
    List<Passage> passages = new ArrayList<>(state.development().openPassages());
    for (DocumentEntry entry : state.development().document().written()) {
      passages.addAll(entry.passages());
    }
    for (Passage passage : passages) {
      ClaimName proves = passage.proves();
      String head = proves == null ? "%%coq" : "%prove " + proves.argument();
      cells.put(passage.time(), (head + "\n" + passage.text()).strip());
    }
    for (Claim claim : state.development().document().claims()) {
      if (claim.isAutomatic() && claim.trials().deep()) {
        cells.put(claim.trials().time(), "%auto " + claim.name().argument());
      }
    }
    return List.copyOf(cells.values());
  }
}
