package org.torsioncalc.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.star.awt.XExtendedToolkit;
import com.sun.star.awt.XWindow2;
import com.sun.star.container.XEnumeration;
import com.sun.star.frame.XDesktop;
import com.sun.star.lang.DisposedException;
import com.sun.star.lang.XComponent;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsioncalc.calc.office.Uno;
import org.torsioncalc.tools.office.MainThread;
import org.torsioncalc.tools.office.Office;
import org.torsioncalc.tools.office.OfficeProcess;
import org.torsioncalc.tools.office.Profile;
import org.torsioncalc.tools.office.Workbook;

/** Every test also checks a clean exit, because closing an {@link Office} fails on any other. */
class FastCallsIT {
  private static final String FORMULA = "=TORSION_TAU(50000;15)";
  private static final double STRESS = 75.4512;
  private static final String SECURITY = "/org.openoffice.Office.Common/Security/Scripting";

  private static Profile profile;
  private static Screen screen;

  @TempDir Path folder;

  @BeforeAll
  static void prepare() throws Exception {
    profile = profileWith(Profile.EXTENSION, Map.of());
    screen = new Screen();
  }

  @AfterAll
  static void discard() throws Exception {
    screen.close();
    profile.close();
  }

  @Test
  void attachesWhenHeadless() throws Exception {
    try (Office office = Office.headless(profile);
        Workbook book = office.newWorkbook()) {
      assertThat(MainThread.isAttachedToJava(office)).as("before any call").isFalse();
      assertStress(book.evaluate(FORMULA));
      assertThat(MainThread.isAttachedToJava(office)).isTrue();
      assertStress(MainThread.call(office, () -> book.evaluate(FORMULA)));
    }
  }

  @Test
  void attachesInAWindow() throws Exception {
    assertThat(attachesWithNoDialog(profile)).isTrue();
  }

  @Test
  void attachesAfterACallDuringLoading() throws Exception {
    try (Office office = screen.start(profile, uncalculatedFile().toString())) {
      Workbook book = awaitWorkbook(office);
      assertStress(Workbook.shown(book.cell("A1")));
      assertThat(MainThread.isAttachedToJava(office)).isTrue();
      book.close();
    }
  }

  @Test
  void staysOffWithMacrosDisabled() throws Exception {
    assertThat(attachesWith("DisableMacrosExecution", true)).isFalse();
  }

  @Test
  void staysOffAtTheHighestSecurityLevel() throws Exception {
    assertThat(attachesWith("MacroSecurityLevel", 3)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "META-INF/manifest.xml, .*basic-library.*",
    "TorsionFastCalls/MainThread.xba, AsyncCallback",
    "TorsionFastCalls/MainThread.xba, theJavaVirtualMachine"
  })
  void staysOffWhenAPartIsMissing(String file, String part) throws Exception {
    Path damaged = Files.copy(Profile.EXTENSION, folder.resolve("damaged.oxt"));
    try (FileSystem zip = FileSystems.newFileSystem(damaged)) {
      Path entry = zip.getPath(file);
      Files.writeString(entry, Files.readString(entry).replaceAll(part, ""));
    }
    try (Profile own = profileWith(damaged, Map.of())) {
      assertThat(attachesWithNoDialog(own)).isFalse();
    }
  }

  /** The office quits before the first step of attaching, or between its two steps. */
  @ParameterizedTest
  @CsvSource({"false", "true"})
  void quitsRightAfterTheFirstCall(boolean afterOneTurn) throws Exception {
    try (Office office = Office.headless(profile)) {
      Workbook book = office.newWorkbook();
      XDesktop desktop = office.service(XDesktop.class, "com.sun.star.frame.Desktop");
      Object[] result = new Object[1];
      MainThread.call(
          office,
          () -> {
            result[0] = book.evaluate(FORMULA);
            if (afterOneTurn) {
              MainThread.post(office, () -> quit(desktop));
            } else {
              quit(desktop);
            }
            return null;
          });
      assertStress(result[0]);
    }
  }

  @Test
  void convertsAFileFromTheCommandLine() throws Exception {
    OfficeProcess conversion =
        new OfficeProcess(
            profile,
            List.of(
                "--convert-to",
                "csv",
                "--outdir",
                folder.toString(),
                uncalculatedFile().toString()),
            Map.of());
    assertThat(conversion.awaitExit()).isZero();
    assertThat(folder.resolve("uncalculated.csv")).content().containsPattern("75[.,]451");
  }

  private static Profile profileWith(Path extension, Map<String, ?> security) throws Exception {
    Profile made = Profile.empty();
    try (Office office = Office.headless(made)) {
      office.install(extension);
      for (Map.Entry<String, ?> setting : security.entrySet()) {
        office.configure(SECURITY, setting.getKey(), setting.getValue());
      }
    }
    return made;
  }

  private static boolean attachesWith(String setting, Object value) throws Exception {
    try (Profile own = profileWith(Profile.EXTENSION, Map.of(setting, value))) {
      return attachesWithNoDialog(own);
    }
  }

  /** Calculates in a real window, and fails on a wrong result or a second window. */
  private static boolean attachesWithNoDialog(Profile used) throws Exception {
    try (Office office = screen.start(used, "--nodefault")) {
      Workbook book = office.load("private:factory/scalc", Map.of());
      assertStress(MainThread.call(office, () -> book.evaluate(FORMULA)));
      boolean attached = MainThread.isAttachedToJava(office);
      assertStress(MainThread.call(office, () -> book.evaluate(FORMULA)));
      assertThat(MainThread.call(office, () -> visibleWindows(office))).isOne();
      book.close();
      return attached;
    }
  }

  private static Workbook awaitWorkbook(Office office) throws Exception {
    XDesktop desktop = office.service(XDesktop.class, "com.sun.star.frame.Desktop");
    for (int tries = 0; tries < 600; tries++) {
      XEnumeration open = desktop.getComponents().createEnumeration();
      if (open.hasMoreElements()) {
        return new Workbook(Uno.as(XComponent.class, open.nextElement()));
      }
      Thread.sleep(100);
    }
    throw new AssertionError("the file did not open");
  }

  private static int visibleWindows(Office office) throws Exception {
    XExtendedToolkit toolkit = office.service(XExtendedToolkit.class, "com.sun.star.awt.Toolkit");
    int visible = 0;
    for (int i = 0; i < toolkit.getTopWindowCount(); i++) {
      Object window = toolkit.getTopWindow(i);
      visible += window != null && Uno.as(XWindow2.class, window).isVisible() ? 1 : 0;
    }
    return visible;
  }

  private static void quit(XDesktop desktop) {
    try {
      desktop.terminate();
    } catch (DisposedException gone) {
      // The office may drop the connection before it has answered.
    }
  }

  /** It holds no result, so loading it calls the function. */
  private Path uncalculatedFile() throws IOException {
    return Files.writeString(
        folder.resolve("uncalculated.fods"),
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
            xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
            xmlns:of="urn:oasis:names:tc:opendocument:xmlns:of:1.2" office:version="1.2"
            office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
          <office:body><office:spreadsheet><table:table table:name="Sheet1"><table:table-row>
            <table:table-cell table:formula="of:=ORG.TORSIONCALC.FUNCTIONS.TORSIONTAU(50000;15)"/>
          </table:table-row></table:table></office:spreadsheet></office:body>
        </office:document>
        """);
  }

  private static void assertStress(Object shown) {
    assertThat(shown).isInstanceOf(Double.class);
    assertThat((Double) shown).isCloseTo(STRESS, within(1e-4));
  }
}
