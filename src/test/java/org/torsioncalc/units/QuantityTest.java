package org.torsioncalc.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsioncalc.fault.Refusal;
import org.torsioncalc.text.Figures;
import org.torsioncalc.text.Words;

/** Expected factors follow from the definitions of the inch, the pound and standard gravity. */
class QuantityTest {
  private static double read(String text, Measure measure) {
    return Quantity.read(Words.tidy(text), measure, null).value();
  }

  @ParameterizedTest
  @CsvSource({"Kpa, kPa, 1e3", "Mpa, MPa, 1e6", "Gpa, GPa, 1e9"})
  void pascalsThatAutocorrectChangedAreWrittenProperly(String typed, String symbol, double factor) {
    assertThat(Units.read(typed, Measure.STRESS)).isEqualTo(new Unit(symbol, factor));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          12.5 | 12.5
          12,5 | 12.5
          0,125 | 0.125
          1234,567 | 1234.567
          1.250 | 1.25
          1 250 | 1250
          1\u00a0250\u202f000,5 | 1250000.5
          1,250.5 | 1250.5
          1.250,5 | 1250.5
          1,250,000 | 1250000
          1.250.000 | 1250000
          .5 | 0.5
          5. | 5
          + 5 | 5
          −1 1/2 | -1.5
          1-1/2 | 1.5
          1½ | 1.5
          2 ¾ | 2.75
          8E+10 | 8e10
          1,2e-5 | 1.2e-5
          13.5×10^6 | 13.5e6
          13.5 x 10⁶ | 13.5e6
          12·10⁻⁶ | 12e-6
          11(10^3) | 11e3
          10^6 | 1e6
          10³ | 1000
          80 % | 0.8
          —300 | -300
          12 × 10–6 | 12e-6
          12(10-6) | 12e-6
          8*10**10 | 8e10
          1'200 | 1200
          𝟖𝟎 | 80
          """)
  void readsNumbers(String text, double expected) {
    assertThat(read(text, Measure.RATIO)).isCloseTo(expected, withinPercentage(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1 lb | FORCE | 4.448222
          1 kg | FORCE | 9.80665
          1 KN | FORCE | 1000
          1 lb·in. | TORQUE | 0.1129848
          1 ft-lbs | TORQUE | 1.355818
          1 inlb | TORQUE | 0.1129848
          1 k-ft | TORQUE | 1355.818
          1 oz·in | TORQUE | 7.061552e-3
          1 kg·cm | TORQUE | 0.0980665
          1 KNM | TORQUE | 1000
          1 Nmm | TORQUE | 1e-3
          1 N • m | TORQUE | 1
          1 newton metre | TORQUE | 1
          1 lb/in² | STRESS | 6894.757
          1 lb/sq in | STRESS | 6894.757
          1 kg/mm2 | STRESS | 9.80665e6
          1 MN/m^2 | STRESS | 1e6
          1 N·mm⁻² | STRESS | 1e6
          1 GPA | STRESS | 1e9
          1 Msi | STRESS | 6.894757e9
          1 lb/in³ | DENSITY | 2.767990e4
          1 slug/ft^3 | DENSITY | 515.3788
          1 Mg/m³ | DENSITY | 1000
          1 g/cm3 | DENSITY | 1000
          1 lb·ft² | INERTIA | 4.214011e-2
          1 lb·in·s² | INERTIA | 0.1129848
          1 kgm² | INERTIA | 1
          1 hp | POWER | 745.6999
          1 ft·lb/s | POWER | 1.355818
          1 mW | POWER | 1e-3
          1 MW | POWER | 1e6
          60 rev/min | SPEED | 6.283185
          60 1/min | SPEED | 6.283185
          60 min⁻¹ | SPEED | 6.283185
          60 | SPEED | 6.283185
          1 Hz | SPEED | 6.283185
          1 °/m | TWIST_RATE | 1.745329e-2
          1 deg per ft | TWIST_RATE | 5.726146e-2
          1 N·m/deg | TORSIONAL_STIFFNESS | 57.29578
          1 kN·m | TORSIONAL_STIFFNESS | 1000
          1 lb·in/in | TORQUE_PER_LENGTH | 4.448222
          1e-6/°F | EXPANSION | 1.8e-6
          12 µm/(m·K) | EXPANSION | 12e-6
          12 ppm/°C | EXPANSION | 12e-6
          9 °F | TEMPERATURE_CHANGE | 5
          1” | LENGTH | 0.0254
          −1' 6 1/2" | LENGTH | -0.4699
          1 ft 6 in | LENGTH | 0.4572
          1 mn/m2 | STRESS | 1e6
          12 µm/m°C | EXPANSION | 12e-6
          5 µin/in°F | EXPANSION | 9e-6
          1 K-ft | TORQUE | 1355.818
          1 h.p. | POWER | 745.6999
          14-in. | LENGTH | 0.3556
          1 1/2-inch | LENGTH | 0.0381
          2 Zoll | LENGTH | 0.0508
          3 milímetros | LENGTH | 0.003
          80 kN/mm 2 | STRESS | 80e9
          80 𝐺𝑃𝑎 | STRESS | 80e9
          1 N/mmq | STRESS | 1e6
          1 pounds per square inch | STRESS | 6894.757
          11,500 ksi | STRESS | 79.28971e9
          10,000 lb-in. | TORQUE | 1129.848
          1 in*lb_f | TORQUE | 0.1129848
          1 lbf·in | TORQUE | 0.1129848
          1 lb ft | TORQUE | 1.355818
          1 kg-f·m | TORQUE | 9.80665
          1 dNm | TORQUE | 0.1
          1 ft/lbs | TORQUE | 1.355818
          1 lb/in | TORQUE | 0.1129848
          1 inch-ounces | TORQUE | 7.061552e-3
          1 lbₘ/in³ | DENSITY | 2.767990e4
          1 ch | POWER | 735.49875
          60 tr/mn | SPEED | 6.283185
          60 t/min | SPEED | 6.283185
          60 U/min | SPEED | 6.283185
          60 giri al minuto | SPEED | 6.283185
          60 rot/min | SPEED | 6.283185
          60 min -1 | SPEED | 6.283185
          60 r.p.m. | SPEED | 6.283185
          180 Grad | ANGLE | 3.141593
          180 degrés | ANGLE | 3.141593
          9 oF | TEMPERATURE_CHANGE | 5
          9 degrees Celsius | TEMPERATURE_CHANGE | 9
          12 × 10-6 /oC | EXPANSION | 12e-6
          112.5 kW at 150 rpm | TORQUE | 7161.972
          1/2 hp @ 10 Hz | TORQUE | 5.934091
          -2×10³ W bei 60 U/min | TORQUE | -318.3099
          200 N x 150 mm | TORQUE | 30
          6 in × 1,000 lb | TORQUE | 677.909
          3°/6 m | TWIST_RATE | 8.726646e-3
          1/2 deg in 10 in | TWIST_RATE | 3.435687e-2
          """)
  void readsUnitsByTheMeasureWanted(String text, Measure measure, double expected) {
    assertThat(read(text, measure)).isCloseTo(expected, withinPercentage(5e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1,250 | RATIO
          1,250e3 | RATIO
          1,25,000 | RATIO
          1.2.3 | RATIO
          12 50 | RATIO
          1 5/2 | RATIO
          1/0 | RATIO
          5-3 | RATIO
          2² | RATIO
          1e999 | RATIO
          0x10 | RATIO
          Infinity | RATIO
          5 mm | AREA
          5 mm2 | SECTION_MODULUS
          5 nm | LENGTH
          5' 13" | LENGTH
          5 mm/ | LENGTH
          5 N·m/rad | TORQUE
          5 N/m | TORQUE
          5 km | TORQUE
          5 ton·m | TORQUE
          5 1/s | SPEED
          5 ° | TEMPERATURE_CHANGE
          80 × 103 MPa | STRESS
          1,250 hp | POWER
          5 ft 1 | LENGTH
          10-12 mm | LENGTH
          5 lb/in | TORSIONAL_STIFFNESS
          200 N x 150 | TORQUE
          200 x 150 mm | TORQUE
          2 x 200 N x 150 mm | TORQUE
          1,500 mm x 200 lb | TORQUE
          10 kW at 0 rpm | TORQUE
          10 kW at 5 mm | TORQUE
          50 N·m at 900 rpm | TORQUE
          3°/0 m | TWIST_RATE
          1° in 20 diameters | TWIST_RATE
          """)
  void refusesWhatIsUnclear(String text, Measure measure) {
    assertThatThrownBy(() -> read(text, measure)).isInstanceOf(Refusal.class);
  }

  @Test
  void ignoresTheDefaultLocale() {
    Locale before = Locale.getDefault();
    try {
      for (String tag : new String[] {"de-DE", "fr-FR", "tr-TR", "ar-EG"}) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(read("1.5 KIP·IN", Measure.TORQUE)).isCloseTo(169.4772, withinPercentage(5e-5));
        assertThat(Figures.shown(1234.56e-9)).isEqualTo("1.235e-6");
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aColumnsUnitSettlesACommaAndABareDegree() {
    assertThat(Quantity.read("11,500", Measure.STRESS, new Unit("ksi", 2)).value())
        .isEqualTo(23_000);
    assertThat(Quantity.read("+9°", Measure.TEMPERATURE_CHANGE, new Unit("°F", 5.0 / 9)).value())
        .isEqualTo(5);
    assertThatThrownBy(() -> Quantity.read("11,500", Measure.STRESS, new Unit("MPa", 1e6)))
        .hasMessageContaining("could mean");
  }

  @Test
  void aPlainDecimalIsTheNearestDouble() {
    Random random = new Random(7);
    for (int i = 0; i < 50_000; i++) {
      StringBuilder digits = new StringBuilder();
      random.ints(1 + random.nextInt(18), 0, 10).forEach(digits::append);
      if (random.nextBoolean()) {
        digits.insert(1 + random.nextInt(digits.length()), '.');
      }
      assertThat(Numeral.read(digits + " mm"))
          .isEqualTo(new Numeral(Double.parseDouble(digits.toString()), "mm"));
    }
  }
}
