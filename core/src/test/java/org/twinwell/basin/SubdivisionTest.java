package org.twinwell.basin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SubdivisionTest {
  /** Labels from a formula. It counts the starts that are run. */
  private static final class Drawn implements Subdivision.Runner {
    final int columns;
    final IntBinaryOperator truth;
    final List<Integer> labels = new ArrayList<>();

    Drawn(int columns, IntBinaryOperator truth) {
      this.columns = columns;
      this.truth = truth;
    }

    @Override
    public int[] run(int[] starts) {
      int first = labels.size();
      for (int start : starts) {
        labels.add(truth.applyAsInt(start % columns, start / columns));
      }
      return IntStream.range(first, labels.size()).toArray();
    }

    @Override
    public int label(int ticket) {
      return labels.get(ticket);
    }
  }

  private static final Subdivision.Area SQUARE = new Subdivision.Area(256, 256, 256, 1024, 1024);

  private static long errors(
      Subdivision.Area area, Subdivision.Result result, IntBinaryOperator truth) {
    return IntStream.range(0, area.width() * area.height())
        .filter(
            i ->
                result.labels()[i]
                    != truth.applyAsInt(
                        area.left() + i % area.width(), area.top() + i / area.width()))
        .count();
  }

  @Property(tries = 60, seed = "1")
  void smoothBoundariesAreExactOnAnyGrid(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Tiling tiling = new Tiling(random.nextInt(1, 300), random.nextInt(1, 300), true, 64);
    double angle = random.nextDouble(7);
    double width = random.nextDouble(40, 200);
    IntBinaryOperator truth =
        (x, y) -> {
          assertThat(x >= 0 && x < tiling.columns() && y >= 0 && y < tiling.rows()).isTrue();
          return Math.floorMod(
                  (int) Math.floor((x * Math.cos(angle) + y * Math.sin(angle)) / width), 4)
              - 2;
        };
    List<short[]> tiles =
        IntStream.range(0, tiling.count())
            .mapToObj(
                i ->
                    Subdivision.of(tiling.square(i), new Drawn(tiling.columns(), truth), seed)
                        .labels())
            .toList();
    for (int start = 0; start < tiling.columns() * tiling.rows(); start++) {
      int x = start % tiling.columns();
      int y = start / tiling.columns();
      Tiling.Place place = tiling.locate(x, y);
      assertThat(tiles.get(place.tile())[place.offset()] == truth.applyAsInt(x, y)).isTrue();
    }
  }

  @Test
  void aWedgeIsFollowedDownToAFilamentBetweenTheLatticesColumns() {
    IntBinaryOperator wedge =
        (x, y) -> Math.abs(x - 325.5) < Math.max(1, 12 - (y - 240) / 4.0) ? 1 : 0;
    Subdivision.Result followed = Subdivision.of(SQUARE, new Drawn(SQUARE.columns(), wedge), 1);
    assertThat(errors(SQUARE, followed, wedge)).isZero();
    assertThat(followed.inferred()).isGreaterThan(55_000);
  }

  @Test
  void anIslandSmallerThanTheLatticeIsRestoredWholeOrMissedWhole() {
    // Its 121 starts meet one of 510 audited ones with a chance of 61%.
    IntBinaryOperator truth = (x, y) -> Math.abs(x - 328) <= 5 && Math.abs(y - 392) <= 5 ? 1 : 0;
    int restored = 0;
    for (int seed = 0; seed < 100; seed++) {
      Subdivision.Result result = Subdivision.of(SQUARE, new Drawn(SQUARE.columns(), truth), seed);
      assertThat(errors(SQUARE, result, truth)).isEqualTo(result.wrong() > 0 ? 0 : 121);
      assertThat(result.inferred()).isGreaterThan(63_000);
      restored += result.wrong() > 0 ? 1 : 0;
    }
    assertThat(restored).isBetween(45, 77);
  }

  @Test
  void dustThatOnlyAuditsSeeMakesEveryStartRun() {
    Subdivision.Result result =
        Subdivision.of(
            SQUARE, new Drawn(SQUARE.columns(), (x, y) -> x % 4 == 1 && y % 4 == 1 ? 1 : 0), 1);
    assertThat(result.wrong()).isPositive();
    assertThat(result.inferred()).isZero();
  }

  @Test
  void aRiddledTileCostsLittleMoreThanRunningEveryStart() {
    IntBinaryOperator truth = (x, y) -> new SplittableRandom(x * 1024L + y).nextInt(3);
    Drawn runner = new Drawn(SQUARE.columns(), truth);
    Subdivision.Result result = Subdivision.of(SQUARE, runner, 1);
    assertThat(errors(SQUARE, result, truth)).isZero();
    assertThat(result.inferred()).isZero();
    assertThat(runner.labels).hasSizeLessThan((int) (1.05 * 256 * 256));
  }
}
