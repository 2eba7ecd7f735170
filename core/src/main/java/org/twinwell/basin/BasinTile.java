package org.twinwell.basin;

import java.util.List;
import java.util.Optional;
import org.twinwell.attractor.Attractor;
import org.twinwell.attractor.AttractorCodec;
import org.twinwell.study.TileBytes;

/**
 * A finished tile of a basin study.
 *
 * @param attractors all that it knew at its end; empty if those are just the discovery's
 * @param confirmed whether a shorter step confirmed them
 * @param inferred how many of its labels were filled in
 * @param codes for each start, 2 more than its label, unsigned
 */
record BasinTile(
    Optional<List<Attractor>> attractors,
    boolean confirmed,
    int inferred,
    Basins.Audit audit,
    byte[] codes) {
  static BasinTile of(byte[] bytes) {
    return TileBytes.decode(
        bytes,
        in ->
            new BasinTile(
                in.readBoolean() ? Optional.of(AttractorCodec.readAll(in)) : Optional.empty(),
                in.readBoolean(),
                in.readInt(),
                new Basins.Audit(in.readLong(), in.readLong()),
                in.readAllBytes()));
  }

  byte[] bytes() {
    return TileBytes.encode(
        out -> {
          out.writeBoolean(attractors.isPresent());
          if (attractors.isPresent()) {
            AttractorCodec.writeAll(out, attractors.get());
          }
          out.writeBoolean(confirmed);
          out.writeInt(inferred);
          out.writeLong(audit.starts());
          out.writeLong(audit.wrong());
          out.write(codes);
        });
  }
}
