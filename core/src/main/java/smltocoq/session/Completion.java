package smltocoq.session;

import java.util.List;

/** Names, commands or paths that could replace the characters from {@code start} to {@code end}. */
public record Completion(int start, int end, List<String> candidates) {}
