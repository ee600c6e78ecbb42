package sere.console;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.Scrollable;
import org.jspecify.annotations.Nullable;
import sere.io.Node;
import sere.io.Numbers;
import sere.scenario.Scenario;
import sim.portrayal.Inspector;

/** The scenario's rates as they now stand. An edit is checked as the file would be, or refused. */
final class ModelTab extends Inspector implements Scrollable {
  /** With more species than this, they are shown one at a time. */
  private static final int MOST_AT_ONCE = 4;

  private static final String HINT =
      "Type a value and press Enter. A rate changes at once; keys marked * restart the run.";

  private final Session session;
  private final List<String> species;
  private final JComboBox<String> which;
  private final JPanel form = new JPanel(new GridBagLayout());
  private final JTextArea message = Widgets.prose(HINT);
  private final JTextField other = new JTextField();
  private final Map<String, JTextField> fields = new LinkedHashMap<>();

  /** What each field held before the user typed in it. */
  private final Map<String, String> shown = new HashMap<>();

  private List<ModelKeys.Group> groups = List.of();
  private @Nullable Draft draft;
  private long eventsPassed;

  ModelTab(Session session) {
    this.session = session;
    species = session.moment().community().populations();
    which = Widgets.menu(species);
    which.addActionListener(event -> fill(session.moment()));
    other.setName("other key");
    other.setToolTipText("KEY=VALUE, as for --set");
    other.addActionListener(event -> commitOther());
    message.setRows(3);
    message.setForeground(Widgets.SOFT);
    JScrollPane scroll = new JScrollPane(new JPanel(new BorderLayout()));
    ((JPanel) scroll.getViewport().getView()).add(form, BorderLayout.NORTH);
    scroll.setBorder(BorderFactory.createEmptyBorder());
    scroll.getVerticalScrollBar().setUnitIncrement(16);
    setLayout(new BorderLayout());
    add(scroll);
    add(message, BorderLayout.SOUTH);
    updateInspector();
  }

  @Override
  public void updateInspector() {
    Moment moment = session.moment();
    long passed = moment.marks().stream().filter(mark -> mark.at() <= moment.time()).count();
    if (!moment.draft().equals(draft) || passed != eventsPassed) {
      draft = moment.draft();
      eventsPassed = passed;
      fill(moment);
    }
  }

  private void fill(Moment moment) {
    Map<String, Node> set = moment.draft().setBy(moment.time());
    List<ModelKeys.Group> wanted = new ArrayList<>();
    for (String name :
        species.size() > MOST_AT_ONCE ? List.of(species.get(which.getSelectedIndex())) : species) {
      wanted.add(ModelKeys.ofSpecies(moment.draft(), set, name));
    }
    wanted.addAll(ModelKeys.shared(moment.draft(), set));
    wanted.removeIf(group -> group.keys().isEmpty());
    if (!wanted.equals(groups)) {
      groups = wanted;
      build();
    }
    fields.forEach(
        (key, field) -> {
          String value = moment.draft().value(key, set).map(ModelTab::readable).orElse("");
          if (!value.equals(shown.put(key, value))) {
            field.setText(value);
            field.setCaretPosition(0);
          }
        });
  }

  /** A generator writes its rates to the last bit. */
  private static String readable(String value) {
    OptionalDouble number = Numbers.parse(value);
    return number.isPresent() && value.contains(".") && value.length() > 15
        ? Numbers.format(number.getAsDouble(), 10)
        : value;
  }

  private void build() {
    form.removeAll();
    fields.clear();
    shown.clear();
    if (species.size() > MOST_AT_ONCE) {
      addRow("Species", which);
    }
    for (ModelKeys.Group group : groups) {
      JLabel title = Widgets.label(Widgets.shorten(group.title(), 36));
      title.setFont(title.getFont().deriveFont(Font.BOLD));
      form.add(title, place(0, 2, 0, new Insets(8, 10, 1, 8)));
      for (String key : group.keys()) {
        String whole = group.prefix() + key;
        addRow(Scenario.canChangeInMidRun(whole) ? key : key + " *", field(whole));
      }
    }
    addRow("any KEY=VALUE", other);
    form.revalidate();
    form.repaint();
  }

  private void addRow(String name, JComponent field) {
    form.add(Widgets.label(name), place(0, 1, 0, new Insets(0, 22, 0, 10)));
    form.add(field, place(1, 1, 1, new Insets(0, 0, 0, 8)));
  }

  private static GridBagConstraints place(int column, int span, double weight, Insets insets) {
    return new GridBagConstraints(
        column,
        GridBagConstraints.RELATIVE,
        span,
        1,
        weight,
        0,
        GridBagConstraints.WEST,
        GridBagConstraints.HORIZONTAL,
        insets,
        0,
        0);
  }

  private JTextField field(String key) {
    JTextField field = new JTextField(8);
    field.setName(key);
    field.addActionListener(event -> commit(key, field));
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            commit(key, field);
          }
        });
    fields.put(key, field);
    return field;
  }

  private void commit(String key, JTextField field) {
    String typed = field.getText().strip();
    String before = shown.get(key);
    if (before != null && !typed.equals(before)) {
      // The field shows only what is in force: the new value comes back with the next moment.
      field.setText(before);
      submit(key, typed, () -> {});
    }
  }

  private void commitOther() {
    String[] parts = other.getText().split("=", 2);
    if (parts.length == 2) {
      submit(parts[0].strip(), parts[1].strip(), () -> other.setText(""));
    } else {
      say("Write it as KEY=VALUE, as in time.every=5.", true);
    }
  }

  private void submit(String key, String typed, Runnable accepted) {
    Widgets.after(
        session.set(key, typed),
        moment -> {
          say(
              "%s is %s from time %s.".formatted(key, typed, Numbers.format(moment.time(), 6)),
              false);
          accepted.run();
        },
        reason -> say("Refused: " + reason.replace("the Model tab: ", ""), true));
  }

  private void say(String text, boolean refusal) {
    message.setForeground(refusal ? Widgets.ALARM : Widgets.SOFT);
    message.setText(text.length() > 500 ? text.substring(0, 500) + "…" : text);
  }

  // The form scrolls within the tab, so that the message below it is always in view.

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return true;
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return 0;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return 0;
  }
}
