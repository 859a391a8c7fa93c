package org.torsioncalc.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.torsioncalc.fault.Refusal;
import org.torsioncalc.sheet.call.CellFunction;
import org.torsioncalc.sheet.member.BoltsFunction;
import org.torsioncalc.sheet.member.BucklingFunction;
import org.torsioncalc.sheet.member.CombinedFunctions;
import org.torsioncalc.sheet.member.ConvertFunction;
import org.torsioncalc.sheet.member.EnduranceFunctions;
import org.torsioncalc.sheet.member.FatigueFunctions;
import org.torsioncalc.sheet.member.FixedEndsFunction;
import org.torsioncalc.sheet.member.InclinedFunction;
import org.torsioncalc.sheet.member.KeyFunction;
import org.torsioncalc.sheet.member.MaterialFunction;
import org.torsioncalc.sheet.member.MemberFunctions;
import org.torsioncalc.sheet.member.NotchFunctions;
import org.torsioncalc.sheet.member.PlasticFunction;
import org.torsioncalc.sheet.member.SizingFunctions;
import org.torsioncalc.sheet.member.SpringFunction;
import org.torsioncalc.sheet.member.TwistFunctions;
import org.torsioncalc.sheet.model.DesignFunctions;
import org.torsioncalc.sheet.model.DiagramFunctions;
import org.torsioncalc.sheet.model.DrawingFunctions;
import org.torsioncalc.sheet.model.MachineFunctions;
import org.torsioncalc.sheet.model.ModelFunctions;
import org.torsioncalc.sheet.model.ModelReport;
import org.torsioncalc.sheet.model.PrintoutFunctions;
import org.torsioncalc.sheet.model.ReportFunctions;
import org.torsioncalc.sheet.model.ShaftFunctions;
import org.torsioncalc.sheet.model.SweepFunctions;
import org.torsioncalc.sheet.model.WhatIfFunctions;
import org.torsioncalc.sheet.walls.WallsDrawingFunction;
import org.torsioncalc.sheet.walls.WallsFunction;
import org.torsioncalc.sheet.walls.WallsReport;
import org.torsioncalc.text.Words;

/** Every cell function, in the order of the reference page. */
public final class Catalogue {
  /** The UNO service that offers them. Saved sheets hold this name, so it never changes. */
  public static final String SERVICE = "org.torsioncalc.Functions";

  /** Functions that the reference lists under one heading. */
  public record Chapter(String title, List<CellFunction> functions) {}

  public static final List<Chapter> CHAPTERS =
      List.of(
          chapter(
              "One member",
              MemberFunctions.stresses(),
              MemberFunctions.twists(),
              TwistFunctions.all(),
              List.of(InclinedFunction.FUNCTION),
              MemberFunctions.drives(),
              List.of(
                  FixedEndsFunction.FUNCTION,
                  ConvertFunction.FUNCTION,
                  SolveFunction.FUNCTION,
                  ExplainFunction.FUNCTION)),
          chapter(
              "Design",
              SizingFunctions.all(),
              NotchFunctions.all(),
              CombinedFunctions.all(),
              FatigueFunctions.all(),
              EnduranceFunctions.all(),
              List.of(
                  BucklingFunction.FUNCTION, PlasticFunction.FUNCTION, MaterialFunction.FUNCTION)),
          chapter(
              "Springs, bolts, keys and thin walls",
              List.of(
                  SpringFunction.FUNCTION,
                  BoltsFunction.FUNCTION,
                  KeyFunction.FUNCTION,
                  WallsFunction.FUNCTION,
                  WallsDrawingFunction.FUNCTION,
                  WallsReport.FUNCTION)),
          chapter(
              "Shafts and gear trains",
              ModelFunctions.ofShafts(),
              ShaftFunctions.all(),
              DesignFunctions.ofShafts(),
              MachineFunctions.all(),
              ReportFunctions.ofShafts(),
              PrintoutFunctions.ofShafts(),
              List.of(
                  DiagramFunctions.OF_SHAFT,
                  DrawingFunctions.OF_SHAFT,
                  ModelReport.OF_SHAFT,
                  WhatIfFunctions.OF_SHAFT,
                  SweepFunctions.OF_SHAFT)),
          chapter(
              "Bars under axial load",
              ModelFunctions.ofBars(),
              DesignFunctions.ofBars(),
              ReportFunctions.ofBars(),
              PrintoutFunctions.ofBars(),
              List.of(
                  DiagramFunctions.OF_BAR,
                  DrawingFunctions.OF_BAR,
                  ModelReport.OF_BAR,
                  WhatIfFunctions.OF_BAR,
                  SweepFunctions.OF_BAR)));

  private static final Map<String, CellFunction> BY_NAME = new HashMap<>();

  static {
    all().forEach(function -> BY_NAME.put(function.name(), function));
  }

  private Catalogue() {}

  @SafeVarargs
  @SuppressWarnings("varargs")
  private static Chapter chapter(String title, List<CellFunction>... groups) {
    return new Chapter(title, Stream.of(groups).flatMap(List::stream).toList());
  }

  public static List<CellFunction> all() {
    return CHAPTERS.stream().flatMap(chapter -> chapter.functions.stream()).toList();
  }

  /** The function of that name, in any letter case. */
  public static CellFunction named(String name) {
    CellFunction function = BY_NAME.get(name);
    if (function == null) {
      function = BY_NAME.get(name.toUpperCase(Locale.ROOT));
    }
    if (function == null) {
      throw Refusal.unreadable(
          Words.quote(name)
              + " is not a Torsion function; "
              + Words.nearest(name, BY_NAME.keySet())
                  .map(near -> "did you mean " + near + "?")
                  .orElse("give a name such as “TORSION_TAU”, then its arguments"));
    }
    return function;
  }
}
