package smltocoq.induction.testing;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.testing.Evaluator.Program;

/** A fixed list of tests, each of which gives every variable a value. Terms are classed by it. */
public final class Samples {
  private static final int STEPS_PER_RUN = 300;

  private final Evaluator evaluator;
  private final List<Var> variables;
  private final List<Value[]> rows;

  /** What a term is in each test, or null where the test is inconclusive. */
  public static final class Column {
    private final @Nullable Value[] values;
    private final long fingerprint;
    private final int gaps;

    private Column(@Nullable Value[] values) {
      this.values = values;
      long sum = 0;
      int missing = 0;
      for (Value value : values) {
        sum = Value.mix(sum, value == null ? -1 : value.fingerprint());
        missing += value == null ? 1 : 0;
      }
      fingerprint = sum;
      gaps = missing;
    }

    public long fingerprint() {
      return fingerprint;
    }

    public boolean isComplete() {
      return gaps == 0;
    }

    /** Whether enough tests gave a value for it to be told from others. */
    public boolean isUsable() {
      return gaps * 2 < values.length;
    }

    /** Whether the two are equal in each test in which both have a value. */
    public boolean agreesWith(Column other) {
      for (int i = 0; i < values.length; i++) {
        Value mine = values[i];
        Value theirs = other.values[i];
        if (mine != null && theirs != null && mine.fingerprint() != theirs.fingerprint()) {
          return false;
        }
      }
      return true;
    }

    /** The tests, among the first 64, in which the two are equal, as bits. */
    public long agreements(Column other) {
      long bits = 0;
      for (int i = 0; i < Math.min(values.length, Long.SIZE); i++) {
        Value mine = values[i];
        Value theirs = other.values[i];
        if (mine != null && theirs != null && mine.fingerprint() == theirs.fingerprint()) {
          bits |= 1L << i;
        }
      }
      return bits;
    }
  }

  Samples(Evaluator evaluator, List<Var> variables, List<Value[]> rows) {
    this.evaluator = evaluator;
    this.variables = variables;
    this.rows = rows;
  }

  /** The first few tests. Its templates take the columns of this one too. */
  public Samples first(int count) {
    return new Samples(evaluator, variables, rows.subList(0, Math.min(count, rows.size())));
  }

  /** The column of a term over the variables. */
  public Column of(Term term) {
    Program program = evaluator.compile(term, variables);
    @Nullable Value[] values = new Value[rows.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = run(program, i, rows.get(i));
    }
    return new Column(values);
  }

  /** Gives the column of a term from the columns of what is put for its holes. */
  public Function<List<Column>, Column> template(Term term, List<Var> holes) {
    Program program = evaluator.compile(term, holes);
    return columns -> {
      @Nullable Value[] values = new Value[rows.size()];
      for (int i = 0; i < values.length; i++) {
        Value[] row = new Value[holes.size()];
        Arrays.fill(row, Value.FALSE);
        boolean complete = true;
        for (int j = 0; j < row.length; j++) {
          Value value = columns.get(j).values[i];
          if (value == null) {
            complete = false;
          } else {
            row[j] = value;
          }
        }
        values[i] = complete ? run(program, i, row) : null;
      }
      return new Column(values);
    };
  }

  private @Nullable Value run(Program program, int test, Value[] row) {
    evaluator.startTest(test);
    try {
      return evaluator.run(program, row, STEPS_PER_RUN);
    } catch (Inconclusive inconclusive) {
      return null;
    }
  }
}
