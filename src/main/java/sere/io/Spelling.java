package sere.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Suggests the word that a user probably meant. */
public final class Spelling {
  private static final int MOST_LISTED = 16;
  private static final int LONGEST_QUOTE = 60;

  private Spelling() {}

  /** The closing words of a message about an unknown word. */
  public static String advice(String word, Collection<String> known) {
    return nearest(word, known, Math.max(2, word.length() / 3))
        .or(() -> known.stream().filter(k -> word.length() > 2 && k.startsWith(word)).findFirst())
        .map(near -> "did you mean " + quote(near) + "?")
        .orElseGet(() -> known.isEmpty() ? "none belongs here" : "choose from " + list(known));
  }

  /** The closest known word, if it is within so many edits. */
  public static Optional<String> nearest(String word, Collection<String> known, int edits) {
    return known.stream()
        .filter(k -> k.length() <= 2 * LONGEST_QUOTE)
        .filter(k -> Math.abs(k.length() - word.length()) <= edits && distance(word, k) <= edits)
        .min(Comparator.comparingInt(k -> distance(word, k)));
  }

  public static String list(Collection<String> words) {
    return words.stream()
            .limit(MOST_LISTED)
            .map(Spelling::shorten)
            .collect(Collectors.joining(", "))
        + (words.size() > MOST_LISTED ? ", ..." : "");
  }

  /** The user's text in quotes, cut short and made safe for a terminal. */
  public static String quote(String text) {
    return "'" + shorten(text) + "'";
  }

  private static String shorten(String text) {
    return printable(
        text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text);
  }

  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** Insertions, deletions, replacements and swaps of neighbours, ignoring case. */
  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
