package org.twinwell.kernels.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.SingularValueDecomposition;
import org.twinwell.model.Absorber;
import org.twinwell.model.Radiation;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;

/**
 * The radiation model in the coordinates that make a step cheapest.
 *
 * <p>With x = B·Y + E·z the states are driven by displacement, not velocity: z' = a·z + g·Y, and
 * the force is c·z + stiffness·Y. E makes {@code a} block diagonal. Where no well-conditioned E
 * does, it is the identity and {@code a} is one dense block.
 *
 * @param blocks the sizes of the diagonal blocks
 * @param modal whether each block is one pole or one pair, fed through its first state alone
 * @param b the B above
 */
record ModalBasis(
    List<Integer> blocks,
    boolean modal,
    double[][] basis,
    double[][] a,
    double[] b,
    double[] g,
    double[] c,
    double stiffness) {
  private static final double WORST_CONDITION = 1e3;
  private static final Map<Radiation, ModalBasis> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  /**
   * That of an absorber's radiation, with δ1 taken into the force. A circuit's state is one more
   * block.
   */
  static ModalBasis of(Absorber absorber) {
    ModalBasis own = KNOWN.computeIfAbsent(absorber.radiation(), ModalBasis::find);
    double[] force = Matrices.scaled(own.c, absorber.delta1());
    double stiffness = absorber.delta1() * own.stiffness;
    if (!absorber.circuit().hasState()) {
      return new ModalBasis(
          own.blocks, own.modal, own.basis, own.a, own.b, own.g, force, stiffness);
    }
    double coupling = absorber.circuit().coupling();
    return new ModalBasis(
        Lists.concat(own.blocks, List.of(1)),
        own.modal,
        extended(own.basis, 1),
        extended(own.a, -absorber.theta()),
        extended(own.b, 1),
        extended(own.g, -absorber.theta()),
        extended(force, coupling),
        stiffness + coupling);
  }

  private static double[] extended(double[] vector, double last) {
    return Indices.map(vector.length + 1, i -> i < vector.length ? vector[i] : last);
  }

  private static double[][] extended(double[][] matrix, double corner) {
    return Stream.concat(
            Arrays.stream(matrix).map(row -> extended(row, 0)),
            Stream.of(extended(new double[matrix.length], corner)))
        .toArray(double[][]::new);
  }

  private static ModalBasis find(Radiation radiation) {
    int order = radiation.order();
    if (order == 0) {
      double[] none = {};
      return new ModalBasis(List.of(), true, new double[0][], new double[0][], none, none, none, 0);
    }
    return modal(radiation)
        .orElseGet(() -> in(radiation, Matrices.identity(order), List.of(order), false));
  }

  private static Optional<ModalBasis> modal(Radiation radiation) {
    double[][] a = radiation.a();
    int order = a.length;
    EigenDecompositionNonSymmetric eigen;
    try {
      eigen = new EigenDecompositionNonSymmetric(Matrices.wrap(a));
    } catch (MathRuntimeException defective) {
      return Optional.empty();
    }
    double[][] vectors = eigen.getV().getData();
    double[] share = Matrices.solve(vectors, Matrices.times(a, radiation.b()));
    Complex[] poles = eigen.getEigenvalues();
    List<double[]> pairs = new ArrayList<>();
    List<double[]> singles = new ArrayList<>();
    int i = 0;
    while (i < order) {
      Complex pole = poles[i];
      int size = Math.abs(pole.getImaginary()) > 1e-12 && i + 1 < order ? 2 : 1;
      double[] own = new double[order];
      System.arraycopy(share, i, own, i, size);
      double[] first = Matrices.times(vectors, own);
      if (size == 1) {
        singles.add(first);
      } else {
        pairs.add(first);
        pairs.add(Matrices.plus(Matrices.times(a, first), -pole.getReal(), first));
      }
      i += size;
    }
    List<Integer> blocks = new ArrayList<>(Collections.nCopies(pairs.size() / 2, 2));
    blocks.addAll(Collections.nCopies(singles.size(), 1));
    double[][] columns =
        Stream.concat(pairs.stream(), singles.stream())
            .map(e -> Matrices.scaled(e, 1 / Matrices.norm(e)))
            .toArray(double[][]::new);
    boolean sound =
        Arrays.stream(columns).allMatch(e -> Double.isFinite(Matrices.norm(e)))
            && new SingularValueDecomposition(Matrices.wrap(columns)).getConditionNumber()
                < WORST_CONDITION;
    if (!sound) {
      return Optional.empty();
    }
    return Optional.of(in(radiation, Matrices.transpose(columns), List.copyOf(blocks), true))
        .filter(ModalBasis::feedsEveryBlock);
  }

  /** A state that the motion does not excite cannot be scaled by its input. */
  private boolean feedsEveryBlock() {
    int first = 0;
    for (int size : blocks) {
      if (!(Math.abs(g[first]) > 1e-6 * Matrices.norm(g))) {
        return false;
      }
      first += size;
    }
    return true;
  }

  private static ModalBasis in(
      Radiation radiation, double[][] basis, List<Integer> blocks, boolean modal) {
    double[][] driven = Matrices.product(Matrices.inverse(basis), radiation.a());
    return new ModalBasis(
        blocks,
        modal,
        basis,
        Matrices.product(driven, basis),
        radiation.b(),
        Matrices.times(driven, radiation.b()),
        Matrices.times(Matrices.transpose(basis), radiation.c()),
        Matrices.dot(radiation.c(), radiation.b()));
  }
}
