package java.lang;

import epocuke.Vm;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;

/** All loaders share one name space, and a class that one defines finds only what is loaded or on the class path. */
public abstract class ClassLoader {

  private static final ClassLoader SYSTEM = new ClassLoader() {};

  protected ClassLoader() {}

  public static ClassLoader getSystemClassLoader() {
    return SYSTEM;
  }

  public static final InputStream getSystemResourceAsStream(String name) {
    byte[] bytes = Vm.readResource(name);
    return bytes == null ? null : new ByteArrayInputStream(bytes);
  }

  public static final URL getSystemResource(String name) {
    try {
      return Vm.readResource(name) == null ? null : new URL(Vm.RESOURCE_PROTOCOL, "", "/" + name);
    } catch (MalformedURLException impossible) {
      throw new InternalError(impossible.toString());
    }
  }

  public Class<?> loadClass(String name) throws ClassNotFoundException {
    return loadClass(name, false);
  }

  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    return findSystemClass(name);
  }

  public InputStream getResourceAsStream(String name) {
    return getSystemResourceAsStream(name);
  }

  public URL getResource(String name) {
    return getSystemResource(name);
  }

  protected final Class<?> defineClass(byte[] bytes, int offset, int count) {
    return defineClass(null, bytes, offset, count);
  }

  protected final Class<?> defineClass(String name, byte[] bytes, int offset, int count) {
    Class<?> defined = define(name, bytes, offset, count);
    defined.loader = this;
    return defined;
  }

  /** Names are resolved when they are first used. */
  protected final void resolveClass(Class<?> type) {}

  protected final Class<?> findSystemClass(String name) throws ClassNotFoundException {
    return Class.find(name, false);
  }

  protected final native Class<?> findLoadedClass(String name);

  private static native Class<?> define(String name, byte[] bytes, int offset, int count);
}
