package java.lang;

import epocuke.Vm;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** The host collects the garbage, when it likes. So that runs repeat, none of that shows: no finalizer ever runs. */
public class Runtime {

  private static final long NOMINAL_HEAP = 4 * 1024 * 1024;
  private static final Runtime INSTANCE = new Runtime();

  private Runtime() {}

  public static Runtime getRuntime() {
    return INSTANCE;
  }

  public static void runFinalizersOnExit(boolean value) {}

  public native void exit(int status);

  public Process exec(String command) throws IOException {
    Vm.unimplemented("Runtime.exec, to start " + command);
    return null;
  }

  public Process exec(String command, String[] environment) throws IOException {
    return exec(command);
  }

  public Process exec(String[] command) throws IOException {
    return exec(command[0]);
  }

  public Process exec(String[] command, String[] environment) throws IOException {
    return exec(command);
  }

  public long freeMemory() {
    return NOMINAL_HEAP / 2;
  }

  public long totalMemory() {
    return NOMINAL_HEAP;
  }

  public void gc() {}

  public void runFinalization() {}

  public void traceInstructions(boolean on) {}

  public void traceMethodCalls(boolean on) {}

  public void load(String path) {
    throw new UnsatisfiedLinkError("JNI libraries cannot be loaded: " + path);
  }

  public void loadLibrary(String name) {
    load(name);
  }

  public InputStream getLocalizedInputStream(InputStream in) {
    return in;
  }

  public OutputStream getLocalizedOutputStream(OutputStream out) {
    return out;
  }
}
