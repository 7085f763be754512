package smltocoq.coq;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Coq text cut where Coq's own lexer would cut it.
 *
 * @param complete the whole sentences, without the blanks and comments between them
 * @param unfinishedAt where a sentence, string or comment that never ends starts, or -1
 */
public record Sentences(List<Sentence> complete, int unfinishedAt) {
  /** Bullets and braces are sentences though they have no full stop. */
  private static final Pattern FOCUS =
      Pattern.compile("-+|\\++|\\*+|[{}]|(?:\\d+|\\[\\s*[\\w']+\\s*\\])\\s*:\\s*\\{");

  /** One sentence, and its offset in the text. */
  public record Sentence(int start, String text) {
    public int end() {
      return start + text.length();
    }
  }

  public static Sentences split(String text) {
    List<Sentence> found = new ArrayList<>();
    Matcher focus = FOCUS.matcher(text);
    int at = 0;
    while (at < text.length()) {
      int end;
      if (isBlank(text.charAt(at))) {
        end = at + 1;
      } else if (text.startsWith("(*", at)) {
        end = commentEnd(text, at);
      } else {
        end = focus.region(at, text.length()).lookingAt() ? focus.end() : sentenceEnd(text, at);
        if (end >= 0) {
          found.add(new Sentence(at, text.substring(at, end)));
        }
      }
      if (end < 0) {
        return new Sentences(found, at);
      }
      at = end;
    }
    return new Sentences(found, -1);
  }

  public boolean isFinished() {
    return unfinishedAt < 0;
  }

  public List<String> texts() {
    return complete.stream().map(Sentence::text).toList();
  }

  /** The text with a space in place of each comment and each string. */
  public static String codeOnly(String text) {
    StringBuilder out = new StringBuilder(text.length());
    int at = 0;
    while (at >= 0 && at < text.length()) {
      int end = skip(text, at);
      out.append(end == at + 1 ? text.charAt(at) : ' ');
      at = end;
    }
    return out.toString();
  }

  /** What the strings of a text hold, outside its comments. A doubled quote stays doubled. */
  static List<String> strings(String text) {
    List<String> strings = new ArrayList<>();
    for (int at = 0; at >= 0 && at < text.length(); ) {
      int end = skip(text, at);
      if (text.charAt(at) == '"') {
        while (end >= 0 && text.startsWith("\"", end)) {
          end = stringEnd(text, end);
        }
        strings.add(text.substring(at + 1, end < 0 ? text.length() : end - 1));
      }
      at = end;
    }
    return strings;
  }

  /** The offset after the comment that starts here, or -1. Strings count inside comments. */
  public static int commentEnd(String text, int start) {
    int depth = 0;
    int at = start;
    while (at >= 0 && at < text.length()) {
      if (text.startsWith("(*", at)) {
        depth++;
        at += 2;
      } else if (text.startsWith("*)", at)) {
        at += 2;
        if (--depth == 0) {
          return at;
        }
      } else {
        at = text.charAt(at) == '"' ? stringEnd(text, at) : at + 1;
      }
    }
    return -1;
  }

  /** The offset after the string that starts here, or -1. A doubled quote reads as two strings. */
  public static int stringEnd(String text, int start) {
    int close = text.indexOf('"', start + 1);
    return close < 0 ? -1 : close + 1;
  }

  private static int sentenceEnd(String text, int start) {
    int at = start;
    while (at >= 0 && at < text.length()) {
      int dots = 0;
      while (at < text.length() && text.charAt(at) == '.') {
        dots++;
        at++;
      }
      // Two dots belong to recursive notations; three end a tactic under "Proof with".
      if ((dots == 1 || dots == 3) && (at == text.length() || isBlank(text.charAt(at)))) {
        return at;
      }
      if (dots == 0) {
        at = skip(text, at);
      }
    }
    return -1;
  }

  private static int skip(String text, int at) {
    if (text.startsWith("(*", at)) {
      return commentEnd(text, at);
    }
    return text.charAt(at) == '"' ? stringEnd(text, at) : at + 1;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }
}
