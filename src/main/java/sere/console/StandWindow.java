package sere.console;

import java.awt.BorderLayout;
import javax.swing.JFrame;
import javax.swing.JPanel;

/** The crowns and layers of the patch that was last clicked. */
final class StandWindow extends JFrame {
  StandWindow(Session session) {
    StandPicture picture = new StandPicture(session);
    JPanel tools = new JPanel(new BorderLayout());
    tools.add(Widgets.label("  Click a patch in the landscape to see it here."));
    tools.add(
        Widgets.row(Widgets.button("Save…", () -> Saving.askForPicture(picture, "patch"))),
        BorderLayout.EAST);
    add(tools, BorderLayout.NORTH);
    add(picture);
  }
}
