package sere.experiment.journal;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sere.experiment.Realization;

/** Appends replicates, in order, to a part of the journal that no one else writes. */
public final class PartWriter implements Closeable {
  private static final long FRAME_BYTES = 1 << 17;

  /** The most work that a killed process loses, besides the replicates that were running. */
  private static final long FLUSH_NANOSECONDS = 200_000_000;

  /** The same for a machine that loses power. */
  private static final long SYNC_NANOSECONDS = 30_000_000_000L;

  private final Path file;
  private final List<Realization> waiting = new ArrayList<>();

  // Not a channel, which an interrupt would close with finished replicates still to be written.
  private @Nullable FileOutputStream out;
  private long waitingBytes;
  private long flushed = System.nanoTime();
  private long synced = flushed;

  PartWriter(Path file) {
    this.file = file;
  }

  public void add(Realization run) throws IOException {
    waiting.add(run);
    waitingBytes += Frame.size(run);
    if (waitingBytes >= FRAME_BYTES || System.nanoTime() - flushed >= FLUSH_NANOSECONDS) {
      flush();
    }
  }

  /** Appends replicates that were packed elsewhere. */
  public void add(byte[] frame) throws IOException {
    if (out == null) {
      out = new FileOutputStream(file.toFile(), true);
    }
    out.write(frame);
    flushed = System.nanoTime();
    if (flushed - synced >= SYNC_NANOSECONDS) {
      out.getFD().sync();
      synced = flushed;
    }
  }

  private void flush() throws IOException {
    if (!waiting.isEmpty()) {
      byte[] frame = Frame.pack(waiting);
      waiting.clear();
      waitingBytes = 0;
      add(frame);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      flush();
    } finally {
      if (out != null) {
        out.close();
      }
    }
  }
}
