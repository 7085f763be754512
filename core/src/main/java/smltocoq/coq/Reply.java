package smltocoq.coq;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Coq's answer to one sentence.
 *
 * @param failure why the sentence was rejected, if it was
 * @param proof the name of the proof that is open afterwards, if one is
 * @param goals the display of goals that ended the answer; it may be empty
 */
public record Reply(
    @Nullable Failure failure, @Nullable String proof, List<Message> messages, String goals) {
  private static final String PLACE = "Toplevel input, characters (\\d+)-(\\d+):\\n(?:>.*\\n)*+";
  private static final Pattern ERROR = Pattern.compile("(?m)^(?:" + PLACE + ")?Error:");
  private static final Pattern TAGGED =
      Pattern.compile("(?:" + PLACE + ")?<(infomsg|warning)>((?s:.*?))</\\3>");
  private static final Pattern GOALS =
      Pattern.compile(
          "(?m)^(?:<infomsg>\\s*)?(?:\\d+ (?:focused )?(?:sub)?goals?\\b|No more (?:sub)?goals"
              + "|This subproof is complete|All the remaining goals)");

  private static final Pattern DIFF_TAG = Pattern.compile("</?diff\\.[\\w.]+>");
  private static final Pattern LOADING =
      Pattern.compile("\\s*(\\[Loading ML file|Fetching opaque proofs from disk)");

  /**
   * An error, with the characters of the sentence that it is about.
   *
   * @param unfinished whether Coq took the last full stop for part of a symbol, and read on
   * @param slow whether Coq was stopped before it had an answer
   * @param outOfSteps whether that was for its steps, and not for its time
   */
  public record Failure(
      String message, int start, int end, boolean unfinished, boolean slow, boolean outOfSteps) {
    public Failure(String message, int start, int end, boolean unfinished, boolean slow) {
      this(message, start, end, unfinished, slow, false);
    }

    public Failure(String message, int start, int end) {
      this(message, start, end, false, false);
    }
  }

  /** Something that Coq printed. */
  public record Message(String text, boolean warning) {}

  public boolean accepted() {
    return failure == null;
  }

  /** All the messages other than warnings. */
  public String text() {
    return String.join(
        "\n", messages.stream().filter(each -> !each.warning).map(Message::text).toList());
  }

  static Reply failed(String sentence, String message) {
    return new Reply(new Failure(message, 0, sentence.length()), null, List.of(), "");
  }

  static Reply slow(String sentence, String message) {
    return new Reply(new Failure(message, 0, sentence.length(), false, true), null, List.of(), "");
  }

  static Reply outOfSteps(String sentence) {
    Failure failure =
        new Failure("the search ran out of steps", 0, sentence.length(), false, true, true);
    return new Reply(failure, null, List.of(), "");
  }

  static Reply unfinished(String sentence, @Nullable String proof) {
    String message = "this Coq sentence does not end: its last full stop is part of a notation";
    return new Reply(new Failure(message, 0, sentence.length(), true, false), proof, List.of(), "");
  }

  /** Coq moves to a new state for each sentence that it accepts, but Rocq not for {@code Show}. */
  static Reply parse(String sentence, String printed, boolean moved, @Nullable String proof) {
    String output = DIFF_TAG.matcher(printed).replaceAll("");
    if (moved || (Vernacular.command(sentence).equals("Show") && !ERROR.matcher(output).find())) {
      Matcher goals = GOALS.matcher(output);
      int end = proof != null && goals.find() ? goals.start() : output.length();
      return new Reply(null, proof, messages(output.substring(0, end)), output.substring(end));
    }
    Matcher error = ERROR.matcher(output);
    if (!error.find()) {
      return new Reply(new Failure(output.strip(), 0, sentence.length()), proof, List.of(), "");
    }
    String message = output.substring(error.end()).strip();
    Failure failure =
        error.group(1) == null
            ? new Failure(message, 0, sentence.length())
            : located(sentence, message, error.group(1), error.group(2));
    return new Reply(failure, proof, messages(output.substring(0, error.start())), "");
  }

  /** Coq counts bytes, and sometimes from before the sentence. */
  private static Failure located(String sentence, String message, String from, String to) {
    byte[] bytes = sentence.getBytes(UTF_8);
    int start = Integer.parseInt(from);
    int end = Integer.parseInt(to);
    return start > end || end > bytes.length
        ? new Failure(message, 0, sentence.length())
        : new Failure(
            message,
            new String(bytes, 0, start, UTF_8).length(),
            new String(bytes, 0, end, UTF_8).length());
  }

  private static List<Message> messages(String output) {
    List<Message> messages = new ArrayList<>();
    Matcher tagged = TAGGED.matcher(output);
    int at = 0;
    while (tagged.find()) {
      add(messages, output.substring(at, tagged.start()), false);
      add(messages, tagged.group(4), tagged.group(3).equals("warning"));
      at = tagged.end();
    }
    add(messages, output.substring(at), false);
    return messages;
  }

  private static void add(List<Message> messages, String text, boolean warning) {
    if (!text.isBlank() && !LOADING.matcher(text).lookingAt()) {
      messages.add(new Message(text.stripTrailing().replaceFirst("^\\n+", ""), warning));
    }
  }
}
