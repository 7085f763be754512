package smltocoq.repl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import smltocoq.session.CheckReport;
import smltocoq.session.Checker;
import smltocoq.session.Options;
import smltocoq.session.Outcome;
import smltocoq.source.Printable;
import smltocoq.source.Source;

/** Finds and reads the programs that the operands of {@code check} stand for. */
final class Submissions {
  private static final Pattern SUBMITTED = Pattern.compile("(?i)\\.(?:sml|cm|mlb|ipynb|v)$");
  private static final Pattern PROGRAM = Pattern.compile("(?i)\\.(?:sml|cm|mlb)$");

  private final Options options;
  private final Host host;
  private final List<String> entries;
  private final List<List<Source>> programs = new ArrayList<>();

  /** The reports of what could not be read, by their places among all the reports. */
  private final Map<Integer, CheckReport> unread = new TreeMap<>();

  private Outcome outcome = Outcome.OK;

  Submissions(Invocation invocation, Options options, Host host) {
    this.options = options;
    this.host = host;
    this.entries = invocation.values(Flag.ENTRY);
    if (entries.stream().anyMatch(name -> name.isEmpty() || name.contains("/"))) {
      throw Usage.error(Command.CHECK, "--entry takes a file's name, without a folder");
    }
    List<String> operands = invocation.operands();
    boolean each = invocation.has(Flag.EACH);
    List<String> together = operands.stream().filter(name -> !each && !isFolder(name)).toList();
    if (!entries.isEmpty() && !operands.stream().allMatch(this::isFolder)) {
      throw Usage.error(Command.CHECK, "--entry takes only folders to look in");
    } else if (!together.isEmpty()) {
      programs.add(together.stream().map(this::read).toList());
    }
    for (String operand : operands) {
      if (!isFolder(operand)) {
        if (each) {
          add(List.of(operand));
        }
      } else if (entries.isEmpty()) {
        addSmlFiles(operand);
      } else {
        addEntries(UserFiles.path(operand));
      }
    }
  }

  List<List<Source>> programs() {
    return programs;
  }

  /** What came of reading them. */
  Outcome outcome() {
    return outcome;
  }

  /** The programs' reports, and among them those of the submissions that could not be read. */
  List<CheckReport> withUnread(List<CheckReport> checked) {
    List<CheckReport> reports = new ArrayList<>(checked);
    unread.forEach(reports::add);
    return reports;
  }

  private void addSmlFiles(String folder) {
    List<String> files = UserFiles.filesIn(UserFiles.path(folder), this::isSmlFile);
    if (files.isEmpty()) {
      throw new UsageError("there is no .sml, .cm or .mlb file in " + Printable.name(folder));
    }
    Checker.programs(files, options).forEach(file -> add(List.of(file)));
  }

  /** Unless the folder is itself one submission, each folder in it should hold one. */
  private void addEntries(Path folder) {
    String entry = entries.get(0);
    Map<Path, Boolean> exists = new TreeMap<>();
    for (String file : UserFiles.filesIn(folder, found -> found.endsWith(entry))) {
      exists.put(Path.of(file), true);
    }
    List<Path> found = List.copyOf(exists.keySet());
    if (!found.contains(folder.resolve(entry))) {
      for (Path inner : studentFolders(folder)) {
        if (found.stream().noneMatch(file -> file.startsWith(inner))) {
          exists.put(inner.resolve(entry), false);
        }
      }
    }
    if (exists.isEmpty()) {
      exists.put(folder.resolve(entry), false);
    }
    exists.forEach(this::addEntry);
  }

  private void addEntry(Path file, boolean exists) {
    if (!exists) {
      boolean linked = Files.isSymbolicLink(file.resolveSibling(""));
      giveUp(
          file.toString(),
          linked ? "its folder is a link, which is not followed" : "there is no such file");
      return;
    }
    List<String> files = new ArrayList<>(List.of(file.toString()));
    for (String name : entries.subList(1, entries.size())) {
      Path further = file.resolveSibling(name);
      if (Files.exists(further, LinkOption.NOFOLLOW_LINKS)) {
        files.add(further.toString());
      } else {
        warn("there is no " + Printable.name(further.toString()));
      }
    }
    add(files);
  }

  /** The folders in a class's folder, but for those that are the lecturer's. */
  private List<Path> studentFolders(Path folder) {
    List<Path> lecturers = new ArrayList<>(options.allowedFolders());
    options.specification().ifPresent(file -> lecturers.add(UserFiles.path(file.name())));
    try (Stream<Path> inner = Files.list(folder)) {
      return inner
          .filter(each -> Files.isSymbolicLink(each) || Files.isDirectory(each))
          .filter(each -> !UserFiles.isHidden(each))
          .filter(each -> lecturers.stream().noneMatch(own -> whole(own).startsWith(whole(each))))
          .toList();
    } catch (IOException failure) {
      throw UserFiles.unreadable(folder.toString(), failure);
    }
  }

  /** Under confinement any other link gets a warning, since it may stand for a student's folder. */
  private boolean isSmlFile(Path file) {
    boolean sml = PROGRAM.matcher(file.toString()).find();
    if (!sml && options.confinement() && Files.isSymbolicLink(file)) {
      warn(Printable.name(file.toString()) + " is a link, which is not followed");
    }
    return sml;
  }

  private void warn(String message) {
    host.err().line("smltocoq: warning: " + message);
  }

  /** A program that cannot be read does not stop the others. */
  private void add(List<String> files) {
    try {
      programs.add(files.stream().map(this::read).toList());
    } catch (UsageError unreadable) {
      giveUp(files.get(files.size() - 1), String.valueOf(unreadable.getMessage()));
    }
  }

  private void giveUp(String file, String reason) {
    outcome = Outcome.UNAVAILABLE;
    if (options.confinement()) {
      unread.put(programs.size() + unread.size(), CheckReport.unavailable(file, reason));
    } else {
      host.err().line(Printable.escape("smltocoq: " + reason));
    }
  }

  private Source read(String file) {
    if (file.equals(UserFiles.STANDARD_STREAM)) {
      return UserFiles.read(file, host);
    }
    try {
      return Checker.read(file, options);
    } catch (IOException failure) {
      throw UserFiles.unreadable(file, failure);
    }
  }

  /** Under confinement, a link that is named like a submission is one, wherever it leads. */
  private boolean isFolder(String operand) {
    boolean posing =
        options.confinement()
            && SUBMITTED.matcher(operand).find()
            && Files.isSymbolicLink(UserFiles.path(operand));
    return !posing && Files.isDirectory(UserFiles.path(operand));
  }

  private static Path whole(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
