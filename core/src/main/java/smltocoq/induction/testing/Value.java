package smltocoq.induction.testing;

import java.util.function.UnaryOperator;

/**
 * What a term evaluates to. Values are compared by their fingerprints: a rare clash costs only a
 * failed proof. A value of a type variable or an abstract type is a number.
 */
public sealed interface Value {
  Data TRUE = new Data(0);
  Data FALSE = new Data(1);

  long fingerprint();

  static Data of(boolean test) {
    return test ? TRUE : FALSE;
  }

  static long mix(long a, long b) {
    long z = a * 0x9E3779B97F4A7C15L + b + 0x632BE59BD9B4E019L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  record Whole(long fingerprint) implements Value {}

  /** A constructor, by its place in its datatype, with its fields. */
  final class Data implements Value {
    final int tag;
    final Value[] fields;
    private final long fingerprint;

    Data(int tag, Value... fields) {
      this.tag = tag;
      this.fields = fields;
      long sum = mix(tag, 1);
      for (Value field : fields) {
        sum = mix(sum, field.fingerprint());
      }
      this.fingerprint = sum;
    }

    @Override
    public long fingerprint() {
      return fingerprint;
    }
  }

  /** Equal fingerprints mean equal functions, but not the other way round. */
  record Closure(long fingerprint, UnaryOperator<Value> code) implements Value {}
}
