package org.torsioncalc.tools.office;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A private office profile, so that nothing touches the user's own. */
public record Profile(Path folder) implements AutoCloseable {
  public static final Path EXTENSION = Path.of("target/torsion.oxt");

  /**
   * An office that is newer than the last version which its profile has seen tests its graphics for
   * some seconds at every start. The tip of the day would be a second window.
   */
  private static final String SETTINGS =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <oor:items xmlns:oor="http://openoffice.org/2001/registry">
        <item oor:path="/org.openoffice.Setup/Product">
          <prop oor:name="ooSetupLastVersion" oor:op="fuse"><value>999.0</value></prop>
        </item>
        <item oor:path="/org.openoffice.Office.Common/Misc">
          <prop oor:name="ShowTipOfTheDay" oor:op="fuse"><value>false</value></prop>
        </item>
      </oor:items>
      """;

  public static Profile empty() throws IOException {
    Path folder = Files.createTempDirectory("torsion-profile");
    Path user = Files.createDirectory(folder.resolve("user"));
    Files.writeString(user.resolve("registrymodifications.xcu"), SETTINGS);
    return new Profile(folder);
  }

  public static Profile withExtension() throws Exception {
    Profile profile = empty();
    profile.install(EXTENSION);
    return profile;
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
