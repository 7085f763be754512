package smltocoq.induction.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses what Coq prints under {@code Printing All}. Each method may throw {@link Unreadable}. */
final class ExprParser {
  private static final String NAME =
      "[\\p{L}_][\\p{L}\\p{N}_']*+(?:\\.[\\p{L}_][\\p{L}\\p{N}_']*+)*+";
  private static final String REAL = "(?:\\(-[\\w.+-]++\\)|\\d[\\w.+-]*+)%float";
  private static final Pattern TOKEN = Pattern.compile("@?(" + REAL + "|" + NAME + ")|:=|=>|\\S");
  private static final Set<String> KEYWORDS =
      Set.of(
          "forall", "fun", "let", "in", "match", "as", "return", "with", "end", "fix", "cofix",
          "for");
  private static final int MAX_DEPTH = 400;

  private final List<String> tokens = new ArrayList<>();
  private int at;
  private int depth;

  private record Binder(String name, Expr type) {}

  /** An inductive type, whose constructors' types start with its parameters. */
  record Inductive(List<String> parameters, Map<String, Expr> constructors) {}

  ExprParser(String text) {
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      tokens.add(token.group(1) == null ? token.group() : token.group(1));
    }
  }

  /** The term that starts here, up to a cast or the first token that cannot go on with it. */
  Expr term() {
    if (++depth > MAX_DEPTH) {
      throw new Unreadable("a deep term");
    }
    Expr term = compound();
    depth--;
    return term;
  }

  /** The members of an {@code Inductive}, {@code Variant} or {@code Record} sentence, by name. */
  Map<String, Inductive> inductives() {
    if (!List.of("Inductive", "Variant").contains(next())) {
      throw new Unreadable("a coinductive type");
    }
    Map<String, Inductive> group = new LinkedHashMap<>();
    do {
      String name = label();
      List<String> parameters = groups().stream().map(Binder::name).toList();
      expect(":");
      if (!term().isSort()) {
        throw new Unreadable("an indexed type");
      }
      expect(":=");
      Map<String, Expr> constructors = new LinkedHashMap<>();
      while (take("|") || (constructors.isEmpty() && isName())) {
        String constructor = label();
        expect(":");
        constructors.put(constructor, term());
      }
      group.put(name, new Inductive(parameters, constructors));
    } while (take("with"));
    return group;
  }

  private Expr compound() {
    if (take("forall")) {
      List<Binder> binders = binders();
      expect(",");
      Expr body = term();
      for (int i = binders.size() - 1; i >= 0; i--) {
        body = new Expr.Forall(binders.get(i).name, binders.get(i).type, body);
      }
      return body;
    } else if (take("fun")) {
      List<Binder> binders = binders();
      expect("=>");
      return function(binders, term());
    } else if (take("let")) {
      String name = name();
      List<Binder> binders = groups();
      skipType();
      expect(":=");
      Expr value = function(binders, term());
      skipType();
      expect("in");
      return new Expr.Let(name, value, term());
    } else if (take("fix")) {
      return fix();
    }
    Expr head = atom();
    List<Expr> arguments = new ArrayList<>(head.arguments());
    while (isName() || peek().equals("(") || peek().equals("match")) {
      arguments.add(atom());
    }
    return arguments.isEmpty() ? head : new Expr.App(head.head(), arguments);
  }

  private Expr fix() {
    Map<String, Expr> group = new LinkedHashMap<>();
    String name;
    do {
      name = name();
      List<Binder> binders = groups();
      if (take("{")) {
        expect("struct");
        name();
        expect("}");
      }
      skipType();
      expect(":=");
      group.put(name, function(binders, term()));
    } while (take("with"));
    String chosen = take("for") ? name() : name;
    Expr body = group.remove(chosen);
    if (body == null) {
      throw new Unreadable(chosen);
    }
    return new Expr.Fix(chosen, List.copyOf(group.keySet()), body);
  }

  private Expr atom() {
    if (take("(")) {
      Expr inner = term();
      skipType();
      expect(")");
      return inner;
    } else if (!take("match")) {
      return new Expr.Name(name());
    }
    Expr subject = term();
    for (String annotation : List.of("as", "in", "return")) {
      if (take(annotation)) {
        term();
      }
    }
    expect("with");
    List<Expr.Arm> arms = new ArrayList<>();
    while (take("|")) {
      String constructor = name();
      List<String> fields = names();
      expect("=>");
      arms.add(new Expr.Arm(constructor, fields, term()));
    }
    expect("end");
    return new Expr.Match(subject, arms);
  }

  private static Expr function(List<Binder> binders, Expr result) {
    Expr body = result;
    for (int i = binders.size() - 1; i >= 0; i--) {
      body = new Expr.Fun(binders.get(i).name, binders.get(i).type, body);
    }
    return body;
  }

  private List<Binder> binders() {
    return isName() ? group() : groups();
  }

  private List<Binder> groups() {
    List<Binder> binders = new ArrayList<>();
    while (Set.of("(", "{", "[").contains(peek()) && !peek(1).equals("struct")) {
      next();
      binders.addAll(group());
      if (!Set.of(")", "}", "]").contains(next())) {
        throw new Unreadable("a binder");
      }
    }
    return binders;
  }

  private List<Binder> group() {
    List<String> names = names();
    expect(":");
    Expr type = term();
    return names.stream().map(name -> new Binder(name, type)).toList();
  }

  private List<String> names() {
    List<String> names = new ArrayList<>();
    while (isName()) {
      names.add(next());
    }
    return names;
  }

  private void skipType() {
    if (take(":")) {
      term();
    }
  }

  private boolean isName() {
    String token = peek();
    return !token.isEmpty()
        && (Character.isLetter(token.codePointAt(0))
            || token.charAt(0) == '_'
            || token.endsWith("%float"))
        && !KEYWORDS.contains(token);
  }

  private String name() {
    if (!isName()) {
      throw new Unreadable(peek());
    }
    return next();
  }

  /** A name without the qualifier that it has where it is hidden. */
  private String label() {
    String name = name();
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private void expect(String token) {
    if (!take(token)) {
      throw new Unreadable(peek());
    }
  }

  private boolean take(String token) {
    boolean found = peek().equals(token);
    at += found ? 1 : 0;
    return found;
  }

  private String next() {
    at++;
    return peek(-1);
  }

  private String peek() {
    return peek(0);
  }

  private String peek(int ahead) {
    return at + ahead < tokens.size() ? tokens.get(at + ahead) : "";
  }
}
