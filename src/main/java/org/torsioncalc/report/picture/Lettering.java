package org.torsioncalc.report.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Places a picture's labels so that none covers another, or anything that is to be kept clear. */
final class Lettering {

  record Placed(Spot centre, String text, boolean bold) {
    boolean covers(Spot from, Spot to) {
      return new Box(centre, Label.width(text), Label.HEIGHT).overlaps(Box.between(from, to));
    }
  }

  private record Box(Spot centre, double width, double height) {
    static Box between(Spot corner, Spot opposite) {
      return new Box(
          corner.towards(opposite, 0.5),
          Math.abs(corner.x() - opposite.x()),
          Math.abs(corner.y() - opposite.y()));
    }

    boolean overlaps(Box other) {
      return Math.abs(centre.x() - other.centre.x()) < (width + other.width) / 2 - 1e-6
          && Math.abs(centre.y() - other.centre.y()) < (height + other.height) / 2 - 1e-6;
    }
  }

  private final double width;
  private final double height;
  private final List<Label> labels = new ArrayList<>();
  private final List<Box> obstacles = new ArrayList<>();

  Lettering(double width, double height) {
    this.width = width;
    this.height = height;
  }

  void add(Label label) {
    labels.add(label);
  }

  void keepClear(Spot corner, Spot opposite) {
    obstacles.add(Box.between(corner, opposite));
  }

  /** At most so many of each kind; one plain label is kept back, to say that some are missing. */
  List<Placed> place(int mostBold, int mostPlain) {
    List<Box> taken = new ArrayList<>(obstacles);
    List<Placed> placed = new ArrayList<>();

    int[] left = {mostBold, mostPlain - 1};
    Label.Rank worstLoss = Label.Rank.DETAIL;
    for (Label label : labels.stream().sorted(Comparator.comparing(Label::rank)).toList()) {
      int kind = label.rank() == Label.Rank.NAME ? 0 : 1;
      Optional<Box> free = left[kind] == 0 ? Optional.empty() : freePlace(label, taken);
      if (free.isPresent()) {
        left[kind]--;
        taken.add(free.get());
        placed.add(new Placed(free.get().centre, label.text(), kind == 0));
      }
      if (free.isEmpty() && label.rank().compareTo(worstLoss) < 0) {
        worstLoss = label.rank();
      }
    }
    if (worstLoss != Label.Rank.DETAIL) {
      apologise(worstLoss == Label.Rank.DIMENSION ? "dimensions" : "labels", placed);
    }
    return placed;
  }

  private static void apologise(String missing, List<Placed> placed) {
    String text = "Some " + missing + " are left out for lack of room.";
    Box box =
        new Box(
            Label.beside(new Spot(0, Label.HEIGHT / 2), 1, text), Label.width(text), Label.HEIGHT);
    placed.removeIf(
        label -> box.overlaps(new Box(label.centre, Label.width(label.text), Label.HEIGHT)));
    placed.add(new Placed(box.centre, text, false));
  }

  private Optional<Box> freePlace(Label label, List<Box> taken) {
    double wide = Label.width(label.text());
    return label.places().stream()
        .map(
            place ->
                new Spot(within(place.x(), wide, width), within(place.y(), Label.HEIGHT, height)))
        .map(centre -> new Box(centre, wide, Label.HEIGHT))
        .filter(box -> taken.stream().noneMatch(box::overlaps))
        .findFirst();
  }

  private static double within(double centre, double size, double room) {
    return size > room ? room / 2 : Math.max(size / 2, Math.min(room - size / 2, centre));
  }
}
