package sere.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Headless Chromium on local files, driven over a pipe by its DevTools protocol. */
final class Browser implements AutoCloseable {
  private static final String COMMAND =
      "exec chromium --headless --no-sandbox --disable-gpu --disable-dev-shm-usage --no-first-run"
          + " --disable-background-networking --disable-component-update --disable-sync"
          + " --host-resolver-rules='MAP * ~NOTFOUND' --window-size=1200,900"
          + " --remote-debugging-pipe --user-data-dir=\"$0\" about:blank"
          + " 3<&0 4>&1 </dev/null >/dev/null 2>&1";

  private final Process process;
  private final InputStream in;
  private final List<String> events = new ArrayList<>();
  private String session = "";
  private int calls;

  Browser(Path profile) throws IOException {
    process = new ProcessBuilder("sh", "-c", COMMAND, profile.toString()).start();
    in = new BufferedInputStream(process.getInputStream());
    String target = field(call("Target.createTarget", "{\"url\":\"about:blank\"}"), "targetId");
    String attached =
        call("Target.attachToTarget", "{\"targetId\":\"" + target + "\",\"flatten\":true}");
    session = ",\"sessionId\":\"" + field(attached, "sessionId") + "\"";
    for (String domain : List.of("Page", "Network", "Runtime", "Log")) {
      call(domain + ".enable", "{}");
    }
  }

  void open(Path page) throws IOException {
    events.clear();
    call("Page.navigate", "{\"url\":\"" + page.toUri() + "\"}");
    while (events.stream().noneMatch(event -> event.contains("Page.loadEventFired"))) {
      events.add(next());
    }
  }

  /** The value of an expression, as text. */
  String evaluate(String script) throws IOException {
    String expression =
        "Promise.resolve(%s).then(value => encodeURIComponent(value))"
            .formatted(script.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", " "));
    String answer =
        call("Runtime.evaluate", "{\"expression\":\"" + expression + "\",\"awaitPromise\":true}");
    assertThat(answer).doesNotContain("exceptionDetails");
    return java.net.URLDecoder.decode(field(answer, "value"), StandardCharsets.UTF_8);
  }

  void hover(double x, double y) throws IOException {
    call("Input.dispatchMouseEvent", "{\"type\":\"mouseMoved\",\"x\":" + x + ",\"y\":" + y + "}");
  }

  /** Exceptions, console output, dialogs and blocked loads since the page was opened. */
  List<String> complaints() {
    return events.stream()
        .filter(
            event ->
                Stream.of(
                        "Runtime.exceptionThrown",
                        "Runtime.consoleAPICalled",
                        "Log.entryAdded",
                        "Page.javascriptDialogOpening")
                    .anyMatch(event::contains))
        .toList();
  }

  /** Every address that was asked for, but those that hold their own data. */
  List<String> requests() {
    return events.stream()
        .filter(event -> event.contains("\"Network.requestWillBeSent\""))
        .map(event -> field(event, "url"))
        .filter(url -> !url.startsWith("data:"))
        .toList();
  }

  private String call(String method, String parameters) throws IOException {
    String id = "{\"id\":" + ++calls + ",";
    String message =
        id + "\"method\":\"" + method + "\",\"params\":" + parameters + session + "}\0";
    process.getOutputStream().write(message.getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
    for (String answer = next(); ; answer = next()) {
      if (answer.startsWith(id)) {
        return answer;
      }
      events.add(answer);
    }
  }

  private String next() throws IOException {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    for (int c = in.read(); c != 0; c = in.read()) {
      if (c < 0) {
        throw new EOFException("Chromium has ended");
      }
      message.write(c);
    }
    return message.toString(StandardCharsets.UTF_8);
  }

  private static String field(String json, String key) {
    assertThat(json).contains("\"" + key + "\":\"");
    int start = json.indexOf("\"" + key + "\":\"") + key.length() + 4;
    return json.substring(start, json.indexOf('"', start));
  }

  /**
   * Chromium ends when its pipe closes. Its helpers must be gone before their folder is removed.
   */
  @Override
  public void close() throws IOException {
    List<ProcessHandle> helpers = process.descendants().toList();
    process.getOutputStream().close();
    process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
    process.destroyForcibly();
    helpers.forEach(ProcessHandle::destroyForcibly);
  }
}
