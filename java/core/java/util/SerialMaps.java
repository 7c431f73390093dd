package java.util;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/** The serial form of a hash table: its capacity, its size, then each key and value. */
final class SerialMaps {

  private SerialMaps() {}

  static void write(ObjectOutputStream out, int capacity, Map<?, ?> map) throws IOException {
    out.writeInt(capacity);
    out.writeInt(map.size());
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      out.writeObject(entry.getKey());
      out.writeObject(entry.getValue());
    }
  }

  /** The caller has read the capacity. */
  static <K, V> void read(ObjectInputStream in, Map<K, V> map) throws IOException, ClassNotFoundException {
    for (int left = in.readInt(); left > 0; left--) map.put((K) in.readObject(), (V) in.readObject());
  }
}
