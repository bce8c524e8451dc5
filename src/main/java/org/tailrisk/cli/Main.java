package org.tailrisk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintWriter;
import org.tailrisk.cli.MaxAgeOption.StaleDataException;
import org.tailrisk.options.Converters;
import org.tailrisk.store.folder.OutputBusyException;
import org.tailrisk.support.InputException;
import org.tailrisk.support.Product;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of {@code spark-submit tailrisk.jar}. */
@Command(
    name = "tailrisk",
    description = "Extreme losses and systemic risk rankings from price or return histories.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    versionProvider = Main.Version.class,
    subcommands = {
      DemoCommand.class,
      InspectCommand.class,
      RunCommand.class,
      BackfillCommand.class,
      BacktestCommand.class,
      WalkforwardCommand.class,
      ReportCommand.class,
      PublishCommand.class,
      WithdrawCommand.class,
      PruneCommand.class,
      SimulateCommand.class,
      StudyCommand.class
    },
    footer = {
      "",
      "scripts/tailrisk also takes --master, --conf, --jars and --packages, which go to Spark.",
      "Exit status: 0 done; 2 wrong options or unusable input; 3 data too old;",
      "4 published, with a breach under --fail-on-breach; 1 anything else."
    })
public final class Main {
  private static final int FAILED = 1;
  private static final int MISUSED = 2;
  private static final int STALE = 3;
  private static final int BREACHED = 4;

  private Main() {}

  public static void main(String[] args) {
    PrintWriter err = writer(System.err);
    Console console = new Console(err, onTerminal());
    int status;
    try {
      status = execute(args, writer(System.out), err, console);
      if (status == 0 && isYarnsDriver()) {
        // YARN fails a driver that ends without having started Spark, as that of report would.
        Sessions.spark();
      }
    } finally {
      Sessions.stop();
    }
    // YARN takes an exit from the main class for a failure, whatever its status.
    if (status == 0) {
      return;
    }
    // An exit would end the caller's session, and leave YARN with no reason to report.
    if (Sessions.isRunning() || isYarnsDriver()) {
      throw new IllegalStateException(
          "tailrisk ended with status " + status + ": " + console.error());
    }
    System.exit(status);
  }

  /** Runs a command on the active Spark session, or on a new one that it leaves running. */
  public static int execute(String[] args, PrintWriter out, PrintWriter err, boolean terminal) {
    return execute(args, out, err, new Console(err, terminal));
  }

  private static int execute(String[] args, PrintWriter out, PrintWriter err, Console console) {
    JsonSummary summary = new JsonSummary();
    CommandLine line =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setParameterExceptionHandler((e, given) -> misused(e, console))
            .setExecutionExceptionHandler((e, command, parsed) -> failed(e, console, err));
    Converters.register(line);
    for (CommandLine command : line.getSubcommands().values()) {
      command.<JobCommand>getCommand().connect(console, summary);
    }
    String[] all = args;
    int status;
    try {
      all = JobFile.expand(line, args);
      status = line.execute(all);
    } catch (InputException e) {
      status = failed(e, console, err);
    }
    if (JsonSummary.isAskedFor(all)) {
      out.println(summary.line(status, console.error(), console.warnings()));
    }
    out.flush();
    err.flush();
    return status;
  }

  private static int misused(ParameterException e, Console console) {
    console.fail(String.valueOf(e.getMessage()));
    if (e instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      console.info("Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?");
    }
    console.info("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return MISUSED;
  }

  /** A failure on an executor arrives wrapped in Spark's own exceptions. */
  private static int failed(Exception failure, Console console, PrintWriter err) {
    if (failure instanceof LimitBreachException) {
      console.fail(String.valueOf(failure.getMessage()));
      return BREACHED;
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException
          || cause instanceof StaleDataException
          || cause instanceof OutputBusyException) {
        console.fail(String.valueOf(cause.getMessage()));
        return cause instanceof InputException
            ? MISUSED
            : cause instanceof StaleDataException ? STALE : FAILED;
      }
    }
    console.fail(String.valueOf(failure).lines().findFirst().orElse(""));
    failure.printStackTrace(err);
    return FAILED;
  }

  private static boolean isYarnsDriver() {
    return "yarn".equals(System.getProperty("spark.master"))
        && "cluster".equals(System.getProperty("spark.submit.deployMode"));
  }

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is newer than Java 17.
  private static boolean onTerminal() {
    return System.console() != null;
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(stream, true, UTF_8);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"tailrisk " + Product.version()};
    }
  }
}
