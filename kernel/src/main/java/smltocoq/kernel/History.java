package smltocoq.kernel;

import io.github.spencerpark.jupyter.messages.request.HistoryRequest;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The cells that this kernel has run. */
final class History {
  /** The history ends with the kernel, so there is one session; 0 also means the current one. */
  private static final int SESSION = 1;

  private record Entry(int count, String input, String output) {
    List<?> tuple(boolean withOutput) {
      return List.of(SESSION, count, withOutput ? List.of(input, output) : input);
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  void add(int count, String input, String output) {
    entries.add(new Entry(count, input, output));
  }

  List<?> answer(HistoryRequest request) {
    return select(request).stream().map(entry -> entry.tuple(request.includeOutput())).toList();
  }

  private List<Entry> select(HistoryRequest request) {
    return switch (request.getAccessType()) {
      case TAIL -> last(entries, ((HistoryRequest.Tail) request).getMaxReturnLength());
      case RANGE -> range((HistoryRequest.Range) request);
      case SEARCH -> search((HistoryRequest.Search) request);
    };
  }

  private List<Entry> range(HistoryRequest.Range range) {
    if (range.getSessionIndex() != 0 && range.getSessionIndex() != SESSION) {
      return List.of();
    }
    int stop = range.getStop() > 0 ? range.getStop() : Integer.MAX_VALUE;
    return entries.stream()
        .filter(entry -> range.getStart() <= entry.count && entry.count < stop)
        .toList();
  }

  private List<Entry> search(HistoryRequest.Search search) {
    Pattern pattern = glob(Objects.requireNonNullElse(search.getPattern(), "*"));
    Set<String> seen = new HashSet<>();
    Deque<Entry> found = new ArrayDeque<>();
    for (int i = entries.size() - 1; i >= 0; i--) {
      Entry entry = entries.get(i);
      if (pattern.matcher(entry.input).matches()
          && (seen.add(entry.input) || !search.filterUnique())) {
        found.addFirst(entry);
      }
    }
    return last(List.copyOf(found), search.getMaxReturnLength());
  }

  /** A limit that the request leaves out arrives as 0. */
  private static List<Entry> last(List<Entry> all, int limit) {
    return limit <= 0 ? all : all.subList(Math.max(0, all.size() - limit), all.size());
  }

  private static Pattern glob(String glob) {
    StringBuilder regex = new StringBuilder();
    glob.codePoints()
        .forEach(
            c ->
                regex.append(
                    switch (c) {
                      case '*' -> ".*";
                      case '?' -> ".";
                      default -> Pattern.quote(Character.toString(c));
                    }));
    return Pattern.compile(regex.toString(), Pattern.DOTALL);
  }
}
