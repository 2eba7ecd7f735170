package org.twinwell.gpu;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_command_queue;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;

/**
 * A buffer on a device, and the memory outside the heap through which it is copied without
 * blocking. Both double as they grow.
 */
final class DeviceBuffer implements AutoCloseable {
  private static final long SMALLEST = 1 << 12;

  private final DeviceContext context;
  private final long preferredLimit;
  private final List<Fetch> fetches = new ArrayList<>();
  private @Nullable cl_mem memory;
  private long size;
  private ByteBuffer staging = ByteBuffer.allocateDirect(0);

  /** An array that waits for the bytes from an offset on. */
  private record Fetch(int offset, Object array) {
    int end() {
      return offset + bytes(array);
    }
  }

  /** It grows past {@code preferredLimit} only as far as it must. */
  DeviceBuffer(DeviceContext context, long preferredLimit) {
    this.context = context;
    this.preferredLimit = preferredLimit;
  }

  cl_mem handle() {
    return Objects.requireNonNull(memory);
  }

  /** Makes room, and forgets the content if it has to grow. */
  void reserve(long bytes) {
    if (memory == null || size < bytes) {
      close();
      size = grown(bytes);
      memory = CL.clCreateBuffer(context.handle(), CL.CL_MEM_READ_WRITE, size, null, null);
    }
  }

  private long grown(long bytes) {
    return Math.max(
        bytes, Math.min(preferredLimit, Math.max(SMALLEST, Long.highestOneBit(2 * bytes))));
  }

  private ByteBuffer staging(int bytes) {
    if (staging.capacity() < bytes) {
      staging = ByteBuffer.allocateDirect((int) grown(bytes)).order(ByteOrder.nativeOrder());
    }
    return staging.clear();
  }

  /** Begins to send some arrays end to end, and returns their bytes. */
  long send(cl_command_queue queue, List<?> arrays) {
    int bytes = arrays.stream().mapToInt(DeviceBuffer::bytes).sum();
    reserve(bytes);
    ByteBuffer to = staging(bytes);
    for (Object array : arrays) {
      if (array instanceof double[] doubles) {
        to.asDoubleBuffer().put(doubles);
      } else if (array instanceof float[] floats) {
        to.asFloatBuffer().put(floats);
      } else {
        to.asIntBuffer().put((int[]) array);
      }
      to.position(to.position() + bytes(array));
    }
    Transfer.SEND.begin(queue, handle(), 0, bytes, Pointer.to(to));
    return bytes;
  }

  /** Has {@link DeviceQueue#finish} fill an array from an element on. Elements must ascend. */
  void want(int element, Object array) {
    if (bytes(array) > 0) {
      fetches.add(new Fetch(element * elementBytes(array), array));
    }
  }

  /** Begins to fetch what is wanted, adjoining arrays as one, and returns the bytes. */
  long beginFetch(cl_command_queue queue) {
    int total = fetches.stream().mapToInt(fetch -> bytes(fetch.array)).sum();
    Pointer to = Pointer.to(staging(total));
    int at = 0;
    int first = 0;
    for (int i = 0; i < fetches.size(); i++) {
      if (i + 1 == fetches.size() || fetches.get(i + 1).offset != fetches.get(i).end()) {
        int offset = fetches.get(first).offset;
        int bytes = fetches.get(i).end() - offset;
        Transfer.FETCH.begin(queue, handle(), offset, bytes, to.withByteOffset(at));
        at += bytes;
        first = i + 1;
      }
    }
    return total;
  }

  /** Fills the arrays, once the queue has finished. */
  void endFetch() {
    ByteBuffer from = staging.clear();
    for (Fetch fetch : fetches) {
      if (fetch.array instanceof double[] doubles) {
        from.asDoubleBuffer().get(doubles);
      } else if (fetch.array instanceof float[] floats) {
        from.asFloatBuffer().get(floats);
      } else if (fetch.array instanceof int[] ints) {
        from.asIntBuffer().get(ints);
      } else {
        from.get(from.position(), (byte[]) fetch.array);
      }
      from.position(from.position() + bytes(fetch.array));
    }
    fetches.clear();
  }

  private static int elementBytes(Object array) {
    return array instanceof double[] ? 8 : array instanceof byte[] ? 1 : 4;
  }

  private static int bytes(Object array) {
    return elementBytes(array) * java.lang.reflect.Array.getLength(array);
  }

  @Override
  public void close() {
    cl_mem held = memory;
    memory = null;
    if (held != null) {
      DeviceContext.release(() -> CL.clReleaseMemObject(held));
    }
  }
}
