package org.torsioncalc.report.check;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.torsioncalc.life.BearingLife;
import org.torsioncalc.model.Balance;
import org.torsioncalc.model.Fitting;
import org.torsioncalc.model.Member;
import org.torsioncalc.model.Mesh;
import org.torsioncalc.model.Model;
import org.torsioncalc.model.Node;
import org.torsioncalc.model.Place;
import org.torsioncalc.model.Segment;
import org.torsioncalc.report.SolvedModel;
import org.torsioncalc.section.Section;
import org.torsioncalc.shaft.Bending;
import org.torsioncalc.shaft.WheelLoad;

/** What a user should know of a model, though it puts no result in doubt. */
public final class Remarks {
  private Remarks() {}

  public static List<String> of(SolvedModel solved) {
    PlacedSentences remarks = new PlacedSentences();
    for (Balance balance : Balance.of(solved.assembly())) {
      if (!balance.isExact()) {
        remarks.add(
            "The loads miss balancing by "
                + solved.force(balance.sum())
                + ", which is taken up at @",
            solved.name(balance.datum()));
      }
    }
    boolean bent = Bending.hasForces(solved.model());
    machine(solved, bent, remarks);
    for (Segment segment : solved.isShaft() ? solved.layout().segments() : List.<Segment>of()) {
      remarks.addOfSections(segment, Section::assumption);
      if (bent && segment.members().stream().allMatch(Member::isCoupling)) {
        remarks.add("The coupling @ passes on no bending or thrust", segment.name());
      }
    }
    for (int node = 0; node < solved.model().nodes().size(); node++) {
      Node at = solved.model().nodes().get(node);
      if (LayoutCautions.isRodInTube(at.arriving()) || LayoutCautions.isRodInTube(at.leaving())) {
        remarks.add("A rod and its tube lie side by side at @", solved.name(node));
      }
    }
    solved
        .problem()
        .absent()
        .ifPresent(
            absent ->
                remarks.add(
                    "Some "
                        + absent.titles()
                        + " is left out, so results that depend on it are refused",
                    ""));
    return Stream.concat(remarks.list().stream(), solved.problem().notes().remarks().stream())
        .toList();
  }

  private static void machine(SolvedModel solved, boolean bent, PlacedSentences remarks) {
    Model model = solved.model();
    boolean wheels = WheelLoad.anyIn(model);
    if (!wheels && (bent || !model.meshes().isEmpty())) {
      remarks.add(
          "Gear and belt forces are yours to enter, as Fy and Fz, unless you give a wheel its Mate"
              + " direction",
          "");
    }
    String added = "The forces of the wheels at @ are added for you";
    for (Mesh mesh : wheels ? model.meshes() : List.<Mesh>of()) {
      for (Place.Point point : List.of(mesh.gear(), mesh.mate())) {
        remarks.add(
            mesh.wheel() != null
                ? added
                : "The forces of a mesh at @ are yours to enter, as it has no Mate direction",
            solved.name(model.nodeAt(point)));
      }
    }
    boolean rated =
        IntStream.range(0, model.nodes().size()).anyMatch(node -> BearingLife.isRated(model, node));
    for (int node = 0; node < model.nodes().size(); node++) {
      Fitting fitting = model.nodes().get(node).fitting();
      if (!fitting.seat().wheels().isEmpty()) {
        remarks.add(added, solved.name(node));
      }
      if (fitting.seat().bearing().locating()) {
        remarks.add("Thrust is taken at @", solved.name(node));
      }
      if (!fitting.seat().notching().isNone()) {
        remarks.add(
            "The Notch or Kf at @ counts for safety, and not in the stresses", solved.name(node));
      }
      if (rated && fitting.mount() == Fitting.Mount.BEARING && !BearingLife.isRated(model, node)) {
        remarks.add("The least life leaves out @, for want of a Rating", solved.name(node));
      }
    }
  }
}
