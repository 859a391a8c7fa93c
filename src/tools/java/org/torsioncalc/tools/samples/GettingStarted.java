package org.torsioncalc.tools.samples;

import org.torsioncalc.tools.samples.layout.Sample;

/** Five one-line problems, in plain rows of label, value and unit that a script can print. */
final class GettingStarted {
  private GettingStarted() {}

  static Sample sample() {
    Sample sheet = Sample.ofRows("Getting started");
    roundBar(sheet);
    otherUnits(sheet);
    power(sheet);
    bushing(sheet);
    impact(sheet);
    return sheet;
  }

  private static void roundBar(Sample sheet) {
    sheet.heading("A round bar");
    sheet.text(
        "A solid bar is held at one end and twisted at the other. Find its stress and its twist.");
    sheet.input("torque", "Torque", "50", "N·m");
    sheet.input("diameter", "Diameter", "15", "mm");
    sheet.input("length", "Length", "800", "mm");
    sheet.input("modulus", "Shear modulus", "80", "GPa");
    sheet.result("Polar moment", "=TORSION_J({diameter};{unit})", "mm^4", 0);
    sheet.result(
        "stress", "Peak shear stress", "=TORSION_TAU({torque};{diameter};{unit})", "MPa", 2);
    sheet.result(
        "Angle of twist", "=TWIST_ANGLE({torque};{length};{modulus};{diameter};{unit})", "deg", 2);
    sheet.explanation("=TORSION_EXPLAIN(\"TORSION_TAU\";{torque};{diameter};\"MPa\")", 2);
    sheet.checkThat(
        "ABS(TORSION_CONVERT({stress};\"Pa\")*PI()*TORSION_CONVERT({diameter};\"m\")^3/16"
            + "-ABS(TORSION_CONVERT({torque};\"N·m\")))<0.001",
        "the stress agrees with 16T/πd³");
  }

  private static void otherUnits(Sample sheet) {
    sheet.heading("Other units");
    sheet.text(
        "A rod is drawn in inches. Find its stress in ksi and in MPa: each result takes the unit"
            + " typed beside it.");
    sheet.input("torque", "Torque on the rod", "60", "lb·ft");
    sheet.input("diameter", "Rod diameter", "0.75", "in");
    sheet.result("Rod stress, US units", "=TORSION_TAU({torque};{diameter};{unit})", "ksi", 2);
    sheet.result("Rod stress, SI units", "=TORSION_TAU({torque};{diameter};{unit})", "MPa", 2);
  }

  private static void power(Sample sheet) {
    sheet.heading("Power");
    sheet.text("A motor drives a fan. How thin may its solid shaft be?");
    sheet.input("power", "Motor power", "7.5", "kW");
    sheet.input("speed", "Motor speed", "1450", "rpm");
    sheet.input("allowable", "Allowable shear stress", "40", "MPa");
    sheet.result("torque", "Motor torque", "=TORSION_TORQUE({power};{speed};{unit})", "N·m", 2);
    sheet.result("Least diameter", "=TORSION_DIAMETER({torque};{allowable};{unit})", "mm", 2);
  }

  private static void bushing(Sample sheet) {
    sheet.heading("A rubber bushing");
    sheet.text(
        "Rubber is bonded between a pin and a fixed sleeve. Find its stiffness, and its stress when"
            + " the pin is turned.");
    sheet.input("torque", "Torque on the pin", "8", "N·m");
    sheet.input("length", "Rubber length", "40", "mm");
    sheet.input("diameter", "Rubber outer diameter", "50", "mm");
    sheet.input("bore", "Rubber bore", "24", "mm");
    sheet.input("modulus", "Rubber shear modulus", "0.9", "MPa");
    sheet.result(
        "Bushing stiffness",
        "=TORSION_BUSHING_STIFFNESS({length};{modulus};{diameter};{bore};{unit})",
        "N·m/rad",
        2);
    sheet.result(
        "Rubber stress", "=TORSION_BUSHING_TAU({torque};{length};{bore};{unit})", "MPa", 3);
  }

  private static void impact(Sample sheet) {
    sheet.heading("Impact");
    sheet.text(
        "A bearing seizes, and the spindle must absorb the energy of the wheel on its far end. Find"
            + " the peak stress.");
    sheet.input("energy", "Energy of the wheel", "15", "J");
    sheet.input("length", "Spindle length", "1.2", "m");
    sheet.input("diameter", "Spindle diameter", "25", "mm");
    sheet.input("material", "Spindle material", "steel", "");
    sheet.result(
        "Impact stress",
        "=TORSION_IMPACT({energy};{length};{material};{diameter};{unit})",
        "MPa",
        2);
  }
}
