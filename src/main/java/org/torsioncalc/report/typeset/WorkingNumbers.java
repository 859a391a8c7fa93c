package org.torsioncalc.report.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.torsioncalc.problem.DisplayUnits;
import org.torsioncalc.units.Display;
import org.torsioncalc.units.Measure;
import org.torsioncalc.units.Unit;

/**
 * The numbers of a worked solution, in the user's units. Their figures depend on lines that are yet
 * to come, so until the end each is a placeholder in the text.
 */
public final class WorkingNumbers {
  /** Between two characters that Unicode reserves for a program's own use. */
  private static final Pattern PLACEHOLDER = Pattern.compile("\uFDD0(\\d{1,6})\uFDD1");

  private final Roundings roundings = new Roundings();
  private final List<Supplier<String>> pending = new ArrayList<>();
  private final Display shown;
  private final Display units;

  WorkingNumbers(DisplayUnits display) {
    shown = display.shown();
    Display chosen = shown;
    for (Measure measure :
        List.of(
            Measure.ANGLE,
            Measure.TWIST_RATE,
            Measure.SPEED,
            Measure.TEMPERATURE_CHANGE,
            Measure.EXPANSION)) {
      chosen = chosen.with(measure, display.coherent().unit(measure));
    }
    if (shown.hasUnits()) {
      Unit run =
          display.coherent().unit(Measure.LENGTH).symbol().equals("in")
              ? display.along()
              : Measure.LENGTH.standard();
      chosen =
          chosen
              .with(Measure.TORSIONAL_FLEXIBILITY, per(chosen, Measure.ANGLE, Measure.TORQUE))
              .with(Measure.TORSIONAL_STIFFNESS, per(chosen, Measure.TORQUE, Measure.ANGLE))
              .with(
                  Measure.TORQUE_PER_LENGTH,
                  per(chosen.with(Measure.LENGTH, run), Measure.TORQUE, Measure.LENGTH))
              .with(Measure.AXIAL_FLEXIBILITY, per(chosen, Measure.LENGTH, Measure.FORCE))
              .with(Measure.FORCE_PER_LENGTH, per(chosen, Measure.FORCE, Measure.LENGTH));
    }
    units = chosen;
  }

  private static Unit per(Display units, Measure above, Measure below) {
    Unit top = units.unit(above);
    Unit bottom = units.unit(below);
    String divisor =
        bottom.symbol().matches("\\p{L}+") ? bottom.symbol() : "(" + bottom.symbol() + ")";
    return new Unit(top.symbol() + "/" + divisor, top.factor() / bottom.factor());
  }

  PrintedNumber of(double value, Measure measure) {
    return roundings.number(value, units.unit(measure));
  }

  PrintedSum sum(String formula, List<PrintedNumber> operands, double value, Measure measure) {
    return roundings.sum(formula, operands, of(value, measure));
  }

  public String digits(double value, Measure measure) {
    return later(of(value, measure)::digits);
  }

  public String withUnit(double value, Measure measure) {
    return withUnit(value, units.unit(measure));
  }

  public String withUnit(double value, Unit unit) {
    return later(roundings.number(value, unit)::withUnit);
  }

  /**
   * The last sides of an equation. An angle is worked in radians, and then given in the user's
   * unit.
   */
  List<String> answer(String relation, double value, Measure measure) {
    List<String> sides = new ArrayList<>(List.of(relation + " " + withUnit(value, measure)));
    boolean isAngle = measure == Measure.ANGLE || measure == Measure.TWIST_RATE;
    if (isAngle && value != 0 && shown.unit(measure).factor() != units.unit(measure).factor()) {
      sides.add(converted(of(value, measure), roundings.number(value, shown.unit(measure))));
    }
    return sides;
  }

  /** The sides of a speed, which is given in rpm and worked in rad/s. */
  List<String> speed(double value) {
    PrintedNumber given = roundings.number(value, Measure.SPEED.standard());
    return List.of("= " + later(given::withUnit), converted(given, of(value, Measure.SPEED)));
  }

  private String converted(PrintedNumber from, PrintedNumber to) {
    return relation(roundings.sum("{0}", List.of(from), to)) + " " + later(to::withUnit);
  }

  /** The sign between a sum and its result. */
  String relation(PrintedSum sum) {
    return later(() -> sum.addsUp() ? "=" : "≈");
  }

  /** A placeholder for text that depends on the figures. */
  String later(Supplier<String> text) {
    pending.add(text);
    return "\uFDD0" + (pending.size() - 1) + "\uFDD1";
  }

  Roundings settled() {
    roundings.settle();
    return roundings;
  }

  String filledIn(String text) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            found -> {
              int index = Integer.parseInt(found.group(1));
              return index < pending.size()
                  ? Matcher.quoteReplacement(pending.get(index).get())
                  : "";
            });
  }
}
