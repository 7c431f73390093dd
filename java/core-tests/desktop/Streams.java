package desktop;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.FileWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.PushbackInputStream;
import java.io.RandomAccessFile;
import java.io.SequenceInputStream;
import java.io.Serializable;
import java.io.StringBufferInputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.Vector;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

public class Streams extends Program {

  static class Plain {

    int rebuilt = 5;
  }

  static class Node extends Plain implements Serializable {

    String name;
    Node next;
    double[] weights = { 1.5 };
    Object extra;
    char letter = 'q';
    transient int cached = 9;

    Node(String name) {
      this.name = name;
      rebuilt = 6;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.defaultWriteObject();
      out.writeInt(cached + 1);
      out.writeObject("unread");
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      cached = in.readInt();
    }
  }

  public static void main(String[] arguments) throws Exception {
    data();
    readers();
    files();
    objects();
    urls();
    zips();
  }

  static void data() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(bytes, 4));
    out.writeShort(-2);
    out.writeLong(-3L << 33);
    out.writeFloat(1.5f);
    out.writeUTF("\0\u00e9\u20ac");
    out.writeBytes("one\rtwo\r\n");
    out.close();
    show(out.size(), Arrays.toString(bytes.toByteArray()));
    DataInputStream in = new DataInputStream(new BufferedInputStream(new ByteArrayInputStream(bytes.toByteArray()), 3));
    in.mark(20);
    show(in.readUnsignedShort(), in.readLong());
    in.reset();
    show(in.skipBytes(10), in.readFloat(), in.readUTF().length(), in.readLine(), in.readLine(), in.readLine());
    try {
      in.readInt();
    } catch (EOFException thrown) {
      show(thrown);
    }
    PushbackInputStream joined = new PushbackInputStream(
      new SequenceInputStream(new StringBufferInputStream("a"), new StringBufferInputStream("b")),
      2
    );
    joined.unread(new byte[] { 1, 2 });
    show(joined.read(), joined.read(), joined.read(), joined.read(), joined.read());
  }

  static void readers() throws IOException {
    LineNumberReader lines = new LineNumberReader(
      new InputStreamReader(new ByteArrayInputStream("\u20acne\r\n\r\ntwo\rthree".getBytes("UTF8")), "UTF8"),
      2
    );
    show(lines.readLine(), lines.getLineNumber());
    lines.mark(20);
    show(lines.readLine().length(), lines.readLine(), lines.getLineNumber());
    lines.reset();
    show(lines.read(), lines.readLine(), lines.readLine(), lines.readLine());
    StringWriter text = new StringWriter();
    PrintWriter printer = new PrintWriter(new BufferedWriter(text));
    printer.print(1.0f);
    printer.println(new char[] { '!' });
    printer.write("abc", 1, 1);
    show(text.toString().length(), printer.checkError(), text);
    printer.close();
    printer.print("late");
    show(printer.checkError());
  }

  static void files() throws IOException {
    File folder = new File("made", "deeper");
    File file = new File(folder, "data.bin");
    show(
      folder.mkdir(),
      folder.mkdirs(),
      folder.mkdirs(),
      file.exists(),
      file.getName(),
      folder.getParent(),
      file.length()
    );
    Writer writer = new FileWriter(file);
    writer.write("first\n");
    writer.close();
    OutputStream appended = new FileOutputStream(file.getPath(), true);
    appended.write('x');
    appended.close();
    RandomAccessFile random = new RandomAccessFile(file, "rw");
    show(random.readLine(), random.getFilePointer(), random.length());
    random.seek(10);
    show(random.read());
    random.writeInt(258);
    random.seek(6);
    show(random.readLong(), random.read(), random.length());
    random.close();
    try {
      random.read();
    } catch (IOException thrown) {
      show(thrown);
    }
    File renamed = new File(folder, "other.bin");
    show(
      file.renameTo(renamed),
      Arrays.asList(folder.list()),
      renamed.isFile(),
      renamed.list(),
      folder.delete(),
      renamed.delete(),
      folder.delete(),
      new File("made").delete()
    );
    try {
      new FileInputStream(file);
    } catch (FileNotFoundException thrown) {
      show(nameOf(thrown));
    }
  }

  static void objects() throws Exception {
    Node node = new Node("first");
    node.next = node;
    node.extra = new Object[] { 7, 8L, new Date(5), Containers.Suit.HEARTS, "first" };
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ObjectOutputStream out = new ObjectOutputStream(bytes);
    out.writeObject(node);
    out.writeUTF("between");
    out.flush();
    show(
      bytes.size(),
      Arrays.hashCode(bytes.toByteArray()),
      ObjectStreamClass.lookup(Node.class).getSerialVersionUID()
    );
    Hashtable<String, Object> table = new Hashtable<String, Object>();
    table.put("list", new Vector<Object>(Arrays.<Object>asList(new StringBuffer("text"), 1.5)));
    table.put("set", new HashSet<Integer>(Arrays.asList(1, 2)));
    out.writeObject(table);
    try {
      out.writeObject(new Plain());
    } catch (NotSerializableException thrown) {
      show(thrown);
    }
    ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    Node copy = (Node) in.readObject();
    show(
      copy.name,
      copy.next == copy,
      copy.weights[0],
      copy.letter,
      copy.cached,
      copy.rebuilt,
      ((Object[]) copy.extra)[3] == Containers.Suit.HEARTS,
      in.readUTF(),
      in.readObject()
    );
  }

  static void urls() throws IOException {
    URL base = new URL("http://example.test:8080/a/b/page.html?q=1#top");
    show(base.getHost(), base.getPort(), base.getFile(), base.getRef(), URLEncoder.encode("a b&c/~"));
    for (String relative : new String[] {
      "x.gif",
      "../y/./z.gif",
      "/root",
      "#end",
      "//other.test/p",
      "file:/C:/f.txt",
    }) show(new URL(base, relative));
    try {
      new URL("x.gif");
    } catch (MalformedURLException thrown) {
      show(thrown);
    }
    show(
      new DataInputStream(Streams.class.getResource("words.properties").openStream()).readLine(),
      Streams.class.getResourceAsStream("/words.properties")
    );
  }

  static void zips() throws IOException {
    byte[] text = "squeeze me, squeeze me, squeeze me".getBytes();
    CRC32 crc = new CRC32();
    crc.update(text);
    Adler32 adler = new Adler32();
    adler.update(text, 1, 9);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    OutputStream out = new GZIPOutputStream(bytes);
    out.write(text);
    out.close();
    show(
      crc.getValue(),
      adler.getValue(),
      new DataInputStream(new GZIPInputStream(new ByteArrayInputStream(bytes.toByteArray()))).readLine()
    );
    ZipOutputStream zip = new ZipOutputStream(new FileOutputStream("test.zip"));
    for (String name : new String[] { "b/", "b/one.txt", "a.txt" }) {
      zip.putNextEntry(new ZipEntry(name));
      if (!name.endsWith("/")) zip.write(text, 0, name.length());
    }
    zip.close();
    ZipInputStream in = new ZipInputStream(new FileInputStream("test.zip"));
    for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) show(
      entry,
      entry.isDirectory(),
      new DataInputStream(in).readLine()
    );
    in.close();
    ZipFile file = new ZipFile("test.zip");
    show(
      Collections.list(file.entries()),
      file.getEntry("a.txt").getSize(),
      file.getInputStream(file.getEntry("a.txt")).read(),
      file.getEntry("none")
    );
    file.close();
    new File("test.zip").delete();
    try {
      new GZIPInputStream(new ByteArrayInputStream(text)).read();
    } catch (ZipException thrown) {
      show(nameOf(thrown));
    }
  }
}
