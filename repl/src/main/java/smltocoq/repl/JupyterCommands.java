package smltocoq.repl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import smltocoq.coq.PackageManager;
import smltocoq.kernel.Kernel;
import smltocoq.kernel.setup.Jupyter;
import smltocoq.kernel.setup.Kernelspec;
import smltocoq.kernel.setup.Lessons;
import smltocoq.session.Outcome;
import smltocoq.source.FileErrors;
import smltocoq.source.Printable;

/** The subcommands that set up Jupyter, and the one that Jupyter runs. */
record JupyterCommands(Invocation invocation, Host host) {
  private static final String LESSONS = "smltocoq-lessons";

  Outcome install() {
    host.out().line(Printable.escape("Installed the kernel in " + installInto(dataFolder())));
    if (jupyter().server().isEmpty()) {
      host.err().line("smltocoq: " + noJupyter());
    }
    return Outcome.OK;
  }

  Outcome notebook() {
    Path server = jupyter().server().orElseThrow(() -> new UsageError(noJupyter()));
    List<String> operands = invocation.operands();
    boolean named = !operands.isEmpty() && !operands.get(0).startsWith("-");
    Path folder = UserFiles.path(named ? operands.get(0) : LESSONS).toAbsolutePath().normalize();
    installInto(jupyter().userData());
    try {
      Lessons.copy(distribution(), folder);
      host.err().line(Printable.escape("The lessons are in " + folder + ". Ctrl-C stops Jupyter."));
      boolean served =
          jupyter().serve(server, folder, operands.subList(named ? 1 : 0, operands.size()));
      return served ? Outcome.OK : Outcome.UNAVAILABLE;
    } catch (IOException failure) {
      throw new UsageError(
          "cannot open the lessons in " + folder + ": " + FileErrors.reason(failure));
    }
  }

  Outcome serve() {
    String file = invocation.operands().get(0);
    try {
      WarmUp.soon();
      Kernel.serve(UserFiles.read(file, host).text(), invocation.options(host));
      return Outcome.OK;
    } catch (IOException failure) {
      throw new UsageError("cannot serve " + file + ": " + failure.getMessage());
    }
  }

  private Path dataFolder() {
    if (Stream.of(Flag.USER, Flag.SYS_PREFIX, Flag.PREFIX).filter(invocation::has).count() > 1) {
      throw Usage.error(invocation.command(), "give only one of --user, --sys-prefix and --prefix");
    }
    if (!invocation.has(Flag.SYS_PREFIX)) {
      return invocation
          .value(Flag.PREFIX)
          .map(UserFiles::path)
          .map(Jupyter::dataUnder)
          .orElseGet(jupyter()::userData);
    }
    try {
      return Jupyter.dataUnder(jupyter().pythonPrefix());
    } catch (IOException failure) {
      throw new UsageError("cannot find the Python environment: " + failure.getMessage());
    }
  }

  private Path installInto(Path dataFolder) {
    Kernelspec spec =
        new Kernelspec(jupyter(), dataFolder, invocation.dialect(), invocation.paths(host));
    try {
      spec.install(distribution());
      return spec.folder();
    } catch (IOException failure) {
      throw new UsageError(
          "cannot install the kernel in " + spec.folder() + ": " + FileErrors.reason(failure));
    }
  }

  private Jupyter jupyter() {
    return new Jupyter(host.environment());
  }

  private String noJupyter() {
    Map<String, String> environment = host.environment();
    return "Jupyter was not found; get it with: "
        + PackageManager.of(environment).jupyter(environment);
  }

  private static Path distribution() {
    String home = System.getProperty("smltocoq.home");
    if (home == null) {
      throw new UsageError("the kernel can be installed only through the smltocoq launcher");
    }
    return Path.of(home);
  }
}
