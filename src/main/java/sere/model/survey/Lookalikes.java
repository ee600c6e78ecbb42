package sere.model.survey;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import sere.io.Place;
import sere.io.Problems;
import sere.io.Spelling;

/** A name typed in two ways would quietly split its surveys in two. */
final class Lookalikes {
  private Lookalikes() {}

  static void warn(Place file, String kind, Set<String> names, Problems problems) {
    Map<String, String> byPlainForm = new HashMap<>();
    for (String name : names) {
      String plain =
          Normalizer.normalize(name, Normalizer.Form.NFKD)
              .toLowerCase(Locale.ROOT)
              .replaceAll("[\\s_\\p{M}]|\\p{Punct}$", "");
      String other = byPlainForm.putIfAbsent(plain, name);
      if (other != null) {
        problems.warn(
            file,
            "%s and %s are counted as different %s; if they are one, spell them alike"
                .formatted(Spelling.quote(other), Spelling.quote(name), kind));
        return;
      }
    }
  }
}
