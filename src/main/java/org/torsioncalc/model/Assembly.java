package org.torsioncalc.model;

import java.util.ArrayList;
import java.util.List;
import org.torsioncalc.fault.Refusal;
import org.torsioncalc.solver.Link;
import org.torsioncalc.solver.Mobility;
import org.torsioncalc.solver.Network;

/**
 * A model as the solver's network. Its links are, in order: pieces, gear meshes, restraints, and a
 * datum for each train that nothing holds, at the left end of its first shaft.
 */
public final class Assembly {
  /** What a link stands for. */
  public enum Role {
    PIECE,
    MESH,
    RESTRAINT,
    DATUM
  }

  private final Model model;
  private final List<Link> links;
  private final List<Piece> pieces;
  private final List<Span> spans;
  private final int[] firstRestraint;
  private final double[] speeds;
  private final double[] pointLoads;
  private final Mobility trains;

  public Assembly(Model model) {
    this.model = model;
    int nodes = model.nodes().size();
    // Enough for one shaft with a few supports.
    links = new ArrayList<>(nodes + 8);
    pieces = new ArrayList<>(nodes);
    spans = new ArrayList<>(nodes);
    for (Span span : model.spans()) {
      for (Piece piece : span.pieces()) {
        pieces.add(piece);
        spans.add(span);
        add(
            new Link(span.from(), span.to(), 1, piece.flexibility(), piece.freeStretch(), 0, 0),
            piece.play());
      }
    }
    for (Mesh mesh : model.meshes()) {
      add(
          Link.rigid(model.nodeAt(mesh.mate()), model.nodeAt(mesh.gear()), mesh.ratio()),
          Play.eachWay(mesh.backlash()));
    }
    trains = new Mobility(nodes, List.copyOf(links), i -> true);
    speeds = Drive.speeds(model, trains);
    pointLoads = new double[nodes];
    firstRestraint = new int[nodes + 1];
    boolean[] held = new boolean[trains.parts()];
    for (int node = 0; node < nodes; node++) {
      Fitting fitting = model.nodes().get(node).fitting();
      pointLoads[node] =
          fitting.load() + (fitting.power() == 0 ? 0 : fitting.power() / speeds[node]);
      firstRestraint[node] = links.size();
      for (Fitting.Restraint restraint : fitting.restraints()) {
        add(
            Link.elastic(Link.GROUND, node, restraint.flexibility()).withOffset(restraint.offset()),
            restraint.play());
      }
      held[trains.part(node)] |= !fitting.restraints().isEmpty() || !trains.isFree(node);
    }
    firstRestraint[nodes] = links.size();
    for (Layout.Shaft shaft : model.layout().shafts()) {
      addDatum(shaft.leftEnd(), held);
    }
    for (int node = 0; node < nodes; node++) {
      addDatum(node, held);
    }
    requireNoRigidConflict();
  }

  private void add(Link link, Play play) {
    links.add(play.isNone() ? link : link.withPlay(play.least(), play.most()));
  }

  private void addDatum(int node, boolean[] held) {
    if (!held[trains.part(node)]) {
      held[trains.part(node)] = true;
      links.add(Link.rigid(Link.GROUND, node, 1));
    }
  }

  /** Between two rigid holds with nothing elastic in between, a load divides in no knowable way. */
  private void requireNoRigidConflict() {
    if (model.meshes().isEmpty()) {
      return;
    }
    Mobility rigid =
        new Mobility(
            pointLoads.length, links, i -> links.get(i).isRigid() && !links.get(i).hasPlay());
    for (int i = 0; i < links.size(); i++) {
      if (rigid.isRedundant(i) && role(i) == Role.RESTRAINT) {
        throw Refusal.impossible(
            "the support at "
                + model.describe(links.get(i).to())
                + " conflicts with another that gears tie rigidly to it, so their shares cannot be"
                + " found; free one, or put a segment between them");
      }
    }
  }

  /** With the applied loads, and only those, multiplied by a factor. */
  Network network(double factor) {
    return network(factor, true);
  }

  /** The applied loads alone, without misfit, heat and set displacements. */
  Network loadsAlone() {
    return network(1, false);
  }

  /** Nothing but a unit load, on a node or within the one piece of a span. */
  Network unitLoad(int node, int link, double stretch) {
    double[] loads = new double[pointLoads.length];
    loads[node] = 1;
    List<Link> bare = new ArrayList<>();
    for (Link each : links) {
      bare.add(each.withOffset(bare.size() == link ? stretch : 0));
    }
    return new Network(bare, loads);
  }

  private Network network(double factor, boolean strained) {
    double[] loads = new double[pointLoads.length];
    for (int node = 0; node < loads.length; node++) {
      loads[node] = factor * pointLoads[node];
    }
    List<Link> loaded = new ArrayList<>(links.size());
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      double offset = strained ? link.offset() : 0;
      if (i < pieces.size()) {
        Piece piece = pieces.get(i);
        loads[link.from()] += factor * piece.loadBeyond(piece.start());
        offset += factor * piece.loadStretch();
      }
      loaded.add(offset == link.offset() ? link : link.withOffset(offset));
    }
    return new Network(loaded, loads);
  }

  public Model model() {
    return model;
  }

  public List<Link> links() {
    return links;
  }

  public Role role(int link) {
    if (link < firstRestraint[0]) {
      return link < pieces.size() ? Role.PIECE : Role.MESH;
    }
    return link < firstRestraint[pointLoads.length] ? Role.RESTRAINT : Role.DATUM;
  }

  public Piece piece(int link) {
    return pieces.get(link);
  }

  public Span span(int link) {
    return spans.get(link);
  }

  public Mesh mesh(int link) {
    return model.meshes().get(link - pieces.size());
  }

  /** A node's restraints are the links from this one up to the next node's first. */
  int firstRestraint(int node) {
    return firstRestraint[node];
  }

  /** The applied torque or force, with any power turned into torque. */
  public double pointLoad(int node) {
    return pointLoads[node];
  }

  /** In rad/s, or NaN if none is given for its train. */
  public double speed(int node) {
    return speeds[node];
  }

  /** How the model could turn without its supports. */
  public Mobility trains() {
    return trains;
  }
}
