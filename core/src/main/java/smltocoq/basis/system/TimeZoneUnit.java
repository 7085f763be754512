package smltocoq.basis.system;

import java.math.BigInteger;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Primitive;

/** What the library's {@code Date} needs to know of the local time zone at a given time. */
public final class TimeZoneUnit implements BasisUnit {
  @Override
  public String specs() {
    return """
        val secondsEast : Time.time -> int
        val isSummer : Time.time -> bool
        """;
  }

  @Override
  public Object value(String name) {
    return Primitive.unary(
        (machine, time) -> {
          TimeUnit.forbidClockInTrial(machine);
          Instant instant = Instant.ofEpochSecond(nearest(Ints.div(time, TimeUnit.SECOND)));
          ZoneRules rules = ZoneId.systemDefault().getRules();
          return name.equals("isSummer")
              ? (Object) rules.isDaylightSavings(instant)
              : (Object) (long) rules.getOffset(instant).getTotalSeconds();
        });
  }

  /** Java's calendar ends after a billion years. */
  private static long nearest(Object seconds) {
    BigInteger limit = BigInteger.TEN.pow(16);
    return Ints.big(seconds).min(limit).max(limit.negate()).longValue();
  }
}
