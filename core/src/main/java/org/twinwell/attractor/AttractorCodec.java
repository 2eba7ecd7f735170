package org.twinwell.attractor;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.twinwell.model.Internal;

/**
 * Attractors as they are stored in tiles. Part of the checkpoint format: kinds and wells are stored
 * by name.
 */
@Internal
public final class AttractorCodec {
  private AttractorCodec() {}

  public static void writeAll(DataOutput out, List<Attractor> attractors) throws IOException {
    out.writeShort(attractors.size());
    for (Attractor attractor : attractors) {
      write(out, attractor);
    }
  }

  public static List<Attractor> readAll(DataInput in) throws IOException {
    List<Attractor> attractors = new ArrayList<>();
    for (int left = in.readShort(); left > 0; left--) {
      attractors.add(read(in));
    }
    return attractors;
  }

  private static void write(DataOutput out, Attractor attractor) throws IOException {
    out.writeUTF(attractor.kind().name());
    out.writeShort(attractor.period());
    out.writeUTF(attractor.well().name());
    out.writeBoolean(attractor.symmetric());
    out.writeDouble(attractor.power());
    out.writeDouble(attractor.lyapunov());
    out.writeDouble(attractor.yMin());
    out.writeDouble(attractor.yMax());
    out.writeInt(attractor.strobe().length);
    for (double[] point : attractor.strobe()) {
      out.writeDouble(point[0]);
      out.writeDouble(point[1]);
    }
    out.writeBoolean(attractor.small());
    out.writeLong(attractor.survivedPeriods());
    WellSpan span = attractor.span();
    out.writeShort(span.first());
    out.writeShort(span.last());
    out.writeShort(span.count());
    out.writeBoolean(span.odd());
    out.writeDouble(attractor.phaseLag());
    out.writeShort(attractor.rank());
    out.writeDouble(attractor.heaveMax());
    out.writeDouble(attractor.reactionMax());
  }

  private static Attractor read(DataInput in) throws IOException {
    return new Attractor(
        Attractor.Kind.valueOf(in.readUTF()),
        in.readShort(),
        Attractor.Well.valueOf(in.readUTF()),
        in.readBoolean(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        points(in),
        in.readBoolean(),
        in.readLong(),
        new WellSpan(in.readShort(), in.readShort(), in.readShort(), in.readBoolean()),
        in.readDouble(),
        in.readShort(),
        in.readDouble(),
        in.readDouble());
  }

  private static double[][] points(DataInput in) throws IOException {
    double[][] points = new double[in.readInt()][];
    for (int i = 0; i < points.length; i++) {
      points[i] = new double[] {in.readDouble(), in.readDouble()};
    }
    return points;
  }
}
