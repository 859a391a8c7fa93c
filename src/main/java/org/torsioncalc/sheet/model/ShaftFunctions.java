package org.torsioncalc.sheet.model;

import static org.torsioncalc.sheet.call.CellFunction.declare;
import static org.torsioncalc.sheet.call.CommonParameters.unit;
import static org.torsioncalc.sheet.model.ModelParameters.AT;
import static org.torsioncalc.sheet.model.ModelParameters.POINT;
import static org.torsioncalc.sheet.model.ModelParameters.SHAFT;
import static org.torsioncalc.sheet.model.ModelParameters.answer;
import static org.torsioncalc.sheet.model.ModelParameters.asGiven;
import static org.torsioncalc.sheet.model.ModelParameters.problem;
import static org.torsioncalc.sheet.model.ModelParameters.question;

import java.util.List;
import java.util.Optional;
import org.torsioncalc.input.Choice;
import org.torsioncalc.member.Combined;
import org.torsioncalc.problem.result.ModelResult;
import org.torsioncalc.problem.result.ShaftResults;
import org.torsioncalc.shaft.Plane;
import org.torsioncalc.shaft.Vibration;
import org.torsioncalc.sheet.call.Arguments;
import org.torsioncalc.sheet.call.CellFunction;
import org.torsioncalc.sheet.call.Parameter;
import org.torsioncalc.sheet.member.CombinedFunctions;
import org.torsioncalc.units.Measure;

/** The functions that only a shaft has: bending, combined stress and vibration. */
public final class ShaftFunctions {
  private static final Parameter<Plane> PLANE =
      Parameter.choice(
              "plane",
              "The plane, for a signed result; the resultant if left out",
              new Choice<Plane>()
                  .or(Plane.Y, "y", "xy")
                  .or(Plane.Z, "z", "xz")
                  .or(Plane.RESULTANT, "resultant"))
          .optionalNonzero();

  /** Empty for the thrust. */
  private static final Parameter<Optional<Plane>> DIRECTION =
      Parameter.word(
              "plane",
              "“y” or “z” for a signed component, or “x” for the thrust. Left out, it is the radial"
                  + " resultant.",
              cell ->
                  cell.toString().equalsIgnoreCase("x")
                      ? Optional.<Plane>empty()
                      : Optional.of(PLANE.reader().read(cell)))
          .optionalNonzero();

  private static final Parameter<Integer> MODE =
      Parameter.count(
              "mode",
              1,
              Vibration.HIGHEST_MODE,
              "The mode's number, or a range of them; 1 if left out. Rigid-body modes are skipped.")
          .optionalWhole();

  private ShaftFunctions() {}

  public static List<CellFunction> all() {
    return List.of(
        declare(
                "SHAFT_BEARING",
                "Force that a bearing or a fixed support exerts on the shaft. A gear or belt adds"
                    + " its forces only if it has a Mate direction.",
                SHAFT,
                POINT,
                DIRECTION,
                unit(Measure.FORCE, "kN"))
            .gives(ShaftFunctions::bearing),
        declare(
                "SHAFT_MOMENT",
                "Bending moment, positive where the shaft curves towards the plane's axis, as in"
                    + " sagging.",
                SHAFT,
                AT,
                PLANE,
                unit(Measure.TORQUE, "N·m"))
            .gives(
                a -> answer(a, "Bending moment", question(a, ShaftResults.moment(plane(a)), AT))),
        declare(
                "SHAFT_DEFLECTION",
                "Deflection in bending. It needs E.",
                SHAFT,
                AT,
                PLANE,
                unit(Measure.LENGTH, "mm"))
            .gives(
                a -> answer(a, "Deflection", question(a, ShaftResults.deflection(plane(a)), AT))),
        declare(
                "SHAFT_SLOPE",
                "Slope of the deflection, as at a bearing or a gear. It needs E.",
                SHAFT,
                AT,
                PLANE,
                unit(Measure.ANGLE, "mrad"))
            .gives(a -> answer(a, "Slope", question(a, ShaftResults.slope(plane(a)), AT))),
        declare(
                "SHAFT_SHEAR",
                "Shear force, dM/dx: the sum of the forces to the left.",
                SHAFT,
                AT,
                PLANE,
                unit(Measure.FORCE, "kN"))
            .gives(a -> answer(a, "Shear force", question(a, ShaftResults.shear(plane(a)), AT))),
        declare(
                "SHAFT_COMBINED",
                "Principal, greatest shear or von Mises stress from torsion, bending and thrust"
                    + " together, with any Kt.",
                SHAFT,
                CombinedFunctions.RESULT,
                AT,
                CombinedFunctions.RESULT_UNIT)
            .gives(ShaftFunctions::combined),
        declare(
                "SHAFT_FREQUENCY",
                "Torsional natural frequency, with all gaps closed. A shaft's own inertia counts"
                    + " where it has a density.",
                SHAFT,
                MODE,
                unit(Measure.FREQUENCY, "rpm"))
            .gives(ShaftFunctions::frequency));
  }

  private static Plane plane(Arguments a) {
    return a.find(PLANE).orElse(Plane.RESULTANT);
  }

  private static Object bearing(Arguments a) {
    ModelResult result =
        a.find(DIRECTION)
            .orElse(Optional.of(Plane.RESULTANT))
            .map(ShaftResults::bearing)
            .orElse(ShaftResults.THRUST);
    return answer(a, "Bearing force", question(a, result, POINT));
  }

  private static Object frequency(Arguments a) {
    problem(a, ModelResult.SOLVES_FOR_MODE);
    return answer(a, "Natural frequency", ShaftResults.FREQUENCY.ofMode(a.find(MODE).orElse(1)));
  }

  private static Object combined(Arguments a) {
    Combined.Result result = a.get(CombinedFunctions.RESULT);
    ModelResult.Question question = question(a, ShaftResults.combined(result), AT);
    Combined stresses = ShaftResults.critical(asGiven(a), result, question.place()).stresses();
    a.work().let("σ", "", stresses.normal(result), Measure.STRESS);
    a.work().let("τ", "", stresses.shear(), Measure.STRESS);
    return answer(a, CombinedFunctions.formula(result), question);
  }
}
