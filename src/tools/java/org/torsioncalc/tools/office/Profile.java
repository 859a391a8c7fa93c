package org.torsioncalc.tools.office;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;

/** A private office profile, so that nothing touches the user's own. */
public record Profile(Path folder) implements AutoCloseable {
  public static final Path EXTENSION = Path.of("target/torsion.oxt");

  private static Profile original;

  public static Profile empty() throws IOException {
    return new Profile(Files.createTempDirectory("torsion-profile"));
  }

  public static Profile withExtension() throws Exception {
    Profile profile = empty();
    profile.install(EXTENSION);
    return profile;
  }

  /**
   * With the extension, and past the slow first start that follows installing it. It is a copy, as
   * that saves some seconds each time.
   */
  public static synchronized Profile runIn() throws Exception {
    if (original == null) {
      Profile made = withExtension();
      Runtime.getRuntime().addShutdownHook(new Thread(made::discard));
      try (Office office = Office.headless(made);
          Workbook book = office.newWorkbook()) {
        office.configure("/org.openoffice.Office.Common/Misc", "ShowTipOfTheDay", false);
        // The first call has the office look for a Java, which it then remembers.
        book.evaluate("=TORSION_J(1)");
      }
      original = made;
    }
    Profile copy = empty();
    try (Stream<Path> files = Files.walk(original.folder)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(
            file,
            copy.folder.resolve(original.folder.relativize(file)),
            StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    return copy;
  }

  private void discard() {
    try {
      close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** In an office of its own, because some settings are read only at the start. */
  public void configure(String node, String name, Object value) throws Exception {
    try (Office office = Office.headless(this)) {
      office.configure(node, name, value);
    }
  }

  /** In an office of its own, because the functions appear only after a restart. */
  public void install(Path extension) throws Exception {
    try (Office office = Office.headless(this)) {
      office.install(extension);
    }
  }

  /** Deletes it. */
  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }
}
