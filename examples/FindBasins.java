import org.twinwell.backend.Backend;
import org.twinwell.basin.BasinStudy;
import org.twinwell.basin.Basins;
import org.twinwell.model.Absorber;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.model.Wave;

/** Prints each attractor under one wave with its share of the starts. */
public final class FindBasins {
  public static void main(String[] args) {
    Range side = new Range(-0.3, 0.3, 64);
    Wave wave = Wave.ofAmplitude(0.04, 0.55);
    try (Backend backend = Backend.auto()) {
      Basins basins = BasinStudy.of(Absorber.paper(), wave, new Starts(side, side)).run(backend);
      basins.attractors().forEach(a -> System.out.println(a.attractor() + ": " + a.fraction()));
    }
  }
}
