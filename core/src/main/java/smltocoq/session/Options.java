package smltocoq.session;

import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Printer;
import smltocoq.source.Dialect;
import smltocoq.source.Source;

/** The immutable settings of a {@link Session}, a {@link Batch} or a {@link Checker}. */
public final class Options {
  private static final int FEWEST_COLUMNS = 30;

  private boolean coq = true;
  private boolean evaluation = true;
  private boolean strict;
  private Dialect dialect = Dialect.STANDARD;
  private boolean confinement;
  private List<Path> allowedFolders = List.of();
  private Map<String, String> paths = Map.of();
  private @Nullable Source specification;
  private Duration timeout = Duration.ofSeconds(10);
  private Duration coqTimeout = Duration.ofSeconds(60);
  private Duration proofTimeout = Duration.ofSeconds(30);
  private Path folder = Path.of("");
  private Map<String, String> environment = System.getenv();
  private InputStream standardInput = InputStream.nullInputStream();
  private Predicate<String> confirmation = question -> false;
  private @Nullable Path journalFolder;
  private IntSupplier columns = () -> Printer.WIDTH;

  private Options() {}

  public static Options defaults() {
    return new Options();
  }

  /** Whether a session starts Coq. Without it, SML is still translated. */
  public Options withCoq(boolean value) {
    return changed(copy -> copy.coq = value);
  }

  /** Whether {@link Batch#translate} evaluates the program. */
  public Options withEvaluation(boolean value) {
    return changed(copy -> copy.evaluation = value);
  }

  /** The dialect in which a program or a session starts. */
  public Options withDialect(Dialect value) {
    return changed(copy -> copy.dialect = value);
  }

  /** Whether a contract or a theorem that is not plainly proved fails a check. */
  public Options withStrict(boolean value) {
    return changed(copy -> copy.strict = value);
  }

  /** Whether each file of a checked program reads only beneath its own folder. */
  public Options withConfinement(boolean value) {
    return changed(copy -> copy.confinement = value);
  }

  /** The folders that every checked program may read too. */
  public Options withAllowedFolders(List<Path> value) {
    return changed(copy -> copy.allowedFolders = List.copyOf(value));
  }

  /** The values of projects' anchors and path variables. A checked program may read these too. */
  public Options withPaths(Map<String, String> value) {
    return changed(copy -> copy.paths = Map.copyOf(value));
  }

  /** SML that a check runs after the SML of each program. It implies confinement. */
  public Options withSpecification(Source value) {
    return changed(copy -> copy.specification = value);
  }

  /** How long translating or checking a program may spend on evaluating it. */
  public Options withTimeout(Duration value) {
    return changed(copy -> copy.timeout = value);
  }

  /** How long Coq may take over one generated or replayed sentence before it counts as hung. */
  public Options withCoqTimeout(Duration value) {
    return changed(copy -> copy.coqTimeout = value);
  }

  /** The processor time after which a search for a proof is stopped, should its steps be slow. */
  public Options withProofTimeout(Duration value) {
    return changed(copy -> copy.proofTimeout = value);
  }

  /** The folder against which relative paths are resolved. */
  public Options withFolder(Path value) {
    return changed(copy -> copy.folder = value);
  }

  /** The environment variables that locate Coq and the cache. */
  public Options withEnvironment(Map<String, String> value) {
    return changed(copy -> copy.environment = Map.copyOf(value));
  }

  /** What the program reads as {@code TextIO.stdIn}; empty by default. */
  public Options withStandardInput(InputStream value) {
    return changed(copy -> copy.standardInput = value);
  }

  /**
   * Puts a yes-or-no question to the user, on the thread that reports events. The default answers
   * no, so that {@code :save} needs {@code --force} to replace a file.
   */
  public Options withConfirmation(Predicate<String> value) {
    return changed(copy -> copy.confirmation = value);
  }

  /**
   * Where a session journals its accepted inputs for {@link Session#resume}; nowhere by default.
   */
  public Options withJournalFolder(Path value) {
    return changed(copy -> copy.journalFolder = value);
  }

  /** The width of the display. Gallina and goals are laid out for it if it is under 80 columns. */
  public Options withColumns(IntSupplier value) {
    return changed(copy -> copy.columns = value);
  }

  public boolean coq() {
    return coq;
  }

  public boolean evaluation() {
    return evaluation;
  }

  public Dialect dialect() {
    return dialect;
  }

  public boolean strict() {
    return strict;
  }

  public boolean confinement() {
    return confinement || specification != null;
  }

  public List<Path> allowedFolders() {
    return allowedFolders;
  }

  public Map<String, String> paths() {
    return paths;
  }

  public Optional<Source> specification() {
    return Optional.ofNullable(specification);
  }

  public Duration timeout() {
    return timeout;
  }

  public Duration coqTimeout() {
    return coqTimeout;
  }

  public Duration proofTimeout() {
    return proofTimeout;
  }

  public Path folder() {
    return folder;
  }

  public Map<String, String> environment() {
    return environment;
  }

  public InputStream standardInput() {
    return standardInput;
  }

  /** Puts the question as {@link #withConfirmation} has set. */
  public boolean confirm(String question) {
    return confirmation.test(question);
  }

  public Optional<Path> journalFolder() {
    return Optional.ofNullable(journalFolder);
  }

  /** The width to lay out for, from 30 to 80. */
  public int columns() {
    return Math.max(FEWEST_COLUMNS, Math.min(Printer.WIDTH, columns.getAsInt()));
  }

  private Options changed(Consumer<Options> change) {
    Options copy = new Options();
    copy.coq = coq;
    copy.evaluation = evaluation;
    copy.strict = strict;
    copy.dialect = dialect;
    copy.confinement = confinement;
    copy.allowedFolders = allowedFolders;
    copy.paths = paths;
    copy.specification = specification;
    copy.timeout = timeout;
    copy.coqTimeout = coqTimeout;
    copy.proofTimeout = proofTimeout;
    copy.folder = folder;
    copy.environment = environment;
    copy.standardInput = standardInput;
    copy.confirmation = confirmation;
    copy.journalFolder = journalFolder;
    copy.columns = columns;
    change.accept(copy);
    return copy;
  }
}
