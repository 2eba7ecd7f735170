package org.twinwell.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.SimpsonIntegrator;
import org.hipparchus.ode.DenseOutputModel;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.twinwell.util.Matrices;

class ModelTest {
  @Test
  void aDuffingOscillatorTakesTheRadiationThatItIsGiven() {
    Absorber radiating = Absorber.duffing(0.1, 1, 1).withRadiation(Radiation.paper());
    assertThat(radiating.dimension()).isEqualTo(5);
    assertThat(radiating.dynamicStiffness(1).getImaginary())
        .isCloseTo(0.1 + Radiation.paper().transfer(1).getReal(), within(1e-12));
    assertThat(Absorber.paper().withRadiation(Radiation.paper()).delta1()).isEqualTo(2.0 / 3);
  }

  @Test
  void aRefusalNamesTheQuantityAndNoOption() {
    assertThatThrownBy(() -> RestoringForce.bistable(-1, 50))
        .hasMessage("`omegaN` is -1; give 0 or more");
  }

  private static final Path REFERENCE = Path.of(System.getProperty("twinwell.root"), "reference");

  @Test
  void theDampingIsHulmes() throws IOException {
    List<String> rows = Files.readAllLines(REFERENCE.resolve("hulme-1982.csv"));
    assertThat(rows).hasSizeGreaterThan(10);
    for (String row : rows.subList(1, rows.size())) {
      double[] cells = Arrays.stream(row.split(",")).mapToDouble(Double::parseDouble).toArray();
      if (Double.isFinite(cells[0])) {
        assertThat(Hemisphere.damping(Math.sqrt(cells[0])))
            .as(row)
            .isCloseTo(cells[2], within(1e-4));
      }
    }
  }

  @Test
  void theWaveForceIsTheReferences() throws IOException {
    for (String name : List.of("chaos", "period-two", "wells-and-large-orbit")) {
      JsonNode wave =
          new ObjectMapper()
              .readTree(Files.readAllBytes(REFERENCE.resolve("basins/" + name + ".json")));
      assertThat(
              Absorber.paper()
                  .force(
                      Wave.ofAmplitude(
                          wave.required("amplitude").doubleValue(),
                          wave.required("omega").doubleValue())))
          .isCloseTo(wave.required("force").doubleValue(), withinPercentage(1e-4));
    }
  }

  @Test
  void aLongWavePushesHydrostatically() {
    // ρgπR²·A over (m + m∞)·g is A/R for a hemisphere.
    assertThat(Absorber.paper().force(Wave.ofAmplitude(0.1, 1e-3))).isCloseTo(0.1, within(1e-5));
  }

  @Test
  void theRadiationStatesAreAConvolution() {
    // The paper's realization has h(t) = exp(−0.8t)·(λ1 + λ2·cos 0.8t + λ3·sin 0.8t); h and two
    // derivatives at 0 fix the λ.
    Radiation paper = Radiation.paper();
    double[] once = Matrices.times(paper.a(), paper.b());
    double[] moments = {
      Matrices.dot(paper.c(), paper.b()),
      Matrices.dot(paper.c(), once),
      Matrices.dot(paper.c(), Matrices.times(paper.a(), once))
    };
    double[] lambda =
        Matrices.solve(new double[][] {{1, 1, 0}, {-0.8, -0.8, 0.8}, {0.64, 0, -1.28}}, moments);
    DoubleUnaryOperator kernel =
        t ->
            Math.exp(-0.8 * t)
                * (lambda[0] + lambda[1] * Math.cos(0.8 * t) + lambda[2] * Math.sin(0.8 * t));
    Absorber absorber = Absorber.paper();
    DormandPrince853Integrator integrator = new DormandPrince853Integrator(1e-9, 1, 1e-13, 1e-13);
    DenseOutputModel motion = new DenseOutputModel();
    integrator.addStepHandler(motion);
    double[] end =
        integrator
            .integrate(
                new OrdinaryDifferentialEquation() {
                  @Override
                  public int getDimension() {
                    return 5;
                  }

                  @Override
                  public double[] computeDerivatives(double t, double[] state) {
                    double[] rate = new double[5];
                    absorber.derive(state, 0.04 * Math.cos(0.9 * t), rate);
                    return rate;
                  }
                },
                new ODEState(0, absorber.start(0.1, 0.05)),
                15)
            .getPrimaryState();
    double memory =
        new SimpsonIntegrator(1e-10, 1e-13, 5, 30)
            .integrate(
                1 << 20,
                t ->
                    kernel.applyAsDouble(15 - t)
                        * motion.getInterpolatedState(t).getPrimaryState()[1],
                0,
                15);
    assertThat(Matrices.dot(paper.c(), Arrays.copyOfRange(end, 2, 5)))
        .isCloseTo(memory, within(1e-10));
    assertThat(paper.kernel(0.5, 9)[8]).isCloseTo(kernel.applyAsDouble(4), within(1e-13));
  }
}
