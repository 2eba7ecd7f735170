package org.twinwell.gpu;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.cl_command_queue;
import org.jocl.cl_event;
import org.jocl.cl_mem;

/**
 * Copies that do not block. JOCL's public calls start a thread to wait for each one. Some drivers
 * spin in that wait, and others race with it, so these call what lies beneath. The caller keeps the
 * memory alive until its queue has finished.
 */
enum Transfer {
  SEND("clEnqueueWriteBufferNative"),
  FETCH("clEnqueueReadBufferNative");

  @SuppressWarnings("ImmutableEnumChecker") // It is not changed once it has been made accessible.
  private final Method call;

  Transfer(String name) {
    try {
      call =
          CL.class.getDeclaredMethod(
              name,
              cl_command_queue.class,
              cl_mem.class,
              boolean.class,
              long.class,
              long.class,
              Pointer.class,
              int.class,
              cl_event[].class,
              cl_event.class);
      call.setAccessible(true);
    } catch (NoSuchMethodException e) {
      throw new LinkageError("JOCL is not the version that Twinwell was built with", e);
    }
  }

  /** Enqueues a copy between bytes of a buffer and direct memory. */
  void begin(cl_command_queue queue, cl_mem buffer, long offset, long bytes, Pointer host) {
    int status;
    try {
      status =
          (Integer) call.invoke(null, queue, buffer, false, offset, bytes, host, 0, null, null);
    } catch (IllegalAccessException | InvocationTargetException e) {
      throw new CLException("a transfer did not begin", e);
    }
    if (status != CL.CL_SUCCESS) {
      throw new CLException(CL.stringFor_errorCode(status), status);
    }
  }
}
