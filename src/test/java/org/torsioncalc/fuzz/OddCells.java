package org.torsioncalc.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.torsioncalc.sheet.call.Parameter;
import org.torsioncalc.table.words.Column;
import org.torsioncalc.table.words.Header;
import org.torsioncalc.text.DataRow;

/** What the fuzzer types into one cell. */
final class OddCells {
  private static final List<String> WORDS =
      List.of(
          ("|-|A|B|C|D|AB|BC|I|core|A+10 mm|fixed|bearing|held|touching|touching"
               + " left|belt|steel|A-36|5 mm|50 N·m|80 GPa|2 deg|1,250|1 1/2 in|tube 50x4 mm|box"
               + " 9x9x1|J"
               + " 5|mm|MPa|deg|Gap|Spring|Stiffness|Misfit|Density|Inertia|Fy|Fx|Kt|Fillet|E|Name|At|Power|Speed|End"
               + " diameter|Distributed torque|Allowable"
               + " stress|torque|force|stress|twist|outline|moment|deflection y|mode"
               + " 2|gears|stations|bearings|model|y|von mises|sigma1|angle|goodman|core"
               + " radius|groove|G|AB.Length|B.Torque|B.Gap|A+1.Support")
              .split("\\|", -1));

  private static final List<String> UNKNOWNS =
      List.of(
          "?",
          "? mm",
          "0.8 ? mm",
          "?d",
          "?T",
          "0 - ?T",
          "0.8 ?d",
          "100 - 2 ?x",
          "(?d + 5)/2 mm",
          "box 90x50x?t",
          "A+?x",
          "?D - 2 ?t",
          "?d/2",
          "1/?d",
          "?d ?d");
  private static final List<String> PHRASES =
      List.of(
          "stress AB",
          "2 reaction A",
          "twist",
          "mass",
          "frequency 2",
          "safety goodman",
          "slope A",
          "life",
          "mode 2",
          "critical speed",
          "deflection y B",
          "safety yield",
          "stress.Value",
          "AB.Diameter",
          "G = 80 GPa",
          "40 to 30",
          "300 cw",
          "3:1",
          "N·m",
          "as text");

  private static final List<String> SHAPES =
      List.of(
          ("Ø60/Ø40|rect 60x40|ellipse 60x40|triangle 40|hex 30|box 100x50x4x6|midline box"
               + " 100x50x4|slit 50x2|I 200x100x6x9|I 200x100x5.6x8.5 r12|channel 100x100x5|tee"
               + " 100x100x6x9|angle 100x100x5|rhs 100x50x4|cold shs 100x5|walls J=1130000 Z=28900"
               + " A=900")
              .split("\\|"));

  private static final Pattern NUMBER = Pattern.compile("\\d[\\d.]*");
  private static final Pattern QUOTED = Pattern.compile("“(.+?)”");

  /** Every word that a header or a cell may hold. */
  private static final List<String> VOCABULARY =
      DataRow.read(Header.class, "words.tsv").stream()
          .flatMap(row -> row.cells().stream().skip(1))
          .flatMap(cell -> Stream.of(cell.split("\\|", -1)))
          .map(word -> word.replaceFirst("^[!=]+(?=.)", ""))
          .filter(word -> !word.isEmpty())
          .toList();

  private static final List<String> TITLES = Column.ALL.stream().map(Column::title).toList();

  private OddCells() {}

  static Object any(FuzzedDataProvider data) {
    return switch (data.consumeInt(0, 13)) {
      case 13 -> shape(data);
      case 8 -> data.pickValue(data.consumeBoolean() ? UNKNOWNS : PHRASES);
      case 9, 10 -> data.pickValue(TITLES);
      case 11 -> data.pickValue(VOCABULARY);
      case 12 ->
          data.pickValue(VOCABULARY)
              + " "
              + data.pickValue(data.consumeBoolean() ? VOCABULARY : WORDS);
      case 0, 1 -> (double) data.consumeInt(-5, 120);
      case 2 -> Math.pow(10, data.consumeInt(-60, 60));
      case 3 -> data.consumeDouble();
      case 4 -> data.consumeString(24);
      case 5 -> data.pickValue(WORDS) + data.consumeString(6);
      default -> data.pickValue(WORDS);
    };
  }

  /** Often a near miss of what the cell held, which gets past the readers to the mechanics. */
  static Object inPlaceOf(FuzzedDataProvider data, Object held) {
    if (held instanceof Double number) {
      return switch (data.consumeInt(0, 7)) {
        case 0 -> number * data.consumeInt(-4, 12) / 4;
        case 1 -> number + data.consumeInt(-10, 10);
        case 2 -> number * Math.pow(10, data.consumeInt(-12, 12));
        case 3 -> number * (1 + Math.pow(10, -data.consumeInt(1, 15)));
        case 4 -> data.pickValue(UNKNOWNS);
        default -> any(data);
      };
    }
    if (held instanceof String text
        && text.matches(".*(x\\d.*| mm)")
        && data.consumeInt(0, 3) == 3) {
      return shape(data);
    }
    return held instanceof String text && data.consumeBoolean() ? spoilt(data, text) : any(data);
  }

  private static String shape(FuzzedDataProvider data) {
    String sound = data.pickValue(SHAPES) + " mm";
    return data.consumeBoolean() ? sound : spoilt(data, sound);
  }

  private static String spoilt(FuzzedDataProvider data, String text) {
    if (data.consumeInt(0, 3) == 0) {
      return text + " " + data.pickValue(VOCABULARY);
    }
    String number = data.consumeInt(-5, 120) + data.pickValue(List.of("", "", "e-9", "e9"));
    return NUMBER
        .matcher(text)
        .replaceAll(old -> data.pickValue(List.of("$0", "$0", "$0", number, number, "?")));
  }

  /** At times one of the words that the parameter's help offers, or nothing if it allows that. */
  static Object orAsOffered(FuzzedDataProvider data, Object given, Parameter<?> parameter) {
    int choice = data.consumeInt(0, 5);
    if (choice < 3) {
      return given;
    }
    if (choice == 3) {
      return parameter.isOptional() ? null : given;
    }
    List<String> words =
        QUOTED.matcher(parameter.help()).results().map(word -> word.group(1)).toList();
    return words.isEmpty() ? given : data.pickValue(words);
  }

  static String title(FuzzedDataProvider data) {
    return data.pickValue(TITLES);
  }

  static String phrase(FuzzedDataProvider data) {
    return data.pickValue(PHRASES);
  }
}
