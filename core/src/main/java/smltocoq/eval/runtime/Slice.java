package smltocoq.eval.runtime;

/** A substring: the characters of {@code base} from {@code start} up to {@code end}. */
public record Slice(String base, int start, int end) {
  public static Slice full(String text) {
    return new Slice(text, 0, text.length());
  }

  public int length() {
    return end - start;
  }

  public String text() {
    return base.substring(start, end);
  }

  /** The first {@code count} characters. */
  public Slice take(int count) {
    return new Slice(base, start, start + count);
  }

  /** All but the first {@code count} characters. */
  public Slice drop(int count) {
    return new Slice(base, start + count, end);
  }

  public char charAt(int index) {
    return base.charAt(start + index);
  }
}
