package java.awt.datatransfer;

import java.io.InputStream;

/** A form in which data can be had. */
public class DataFlavor {
  private static final String SERIALIZED = "application/x-java-serialized-object";

  public static DataFlavor stringFlavor = new DataFlavor(String.class, "Unicode String");
  public static DataFlavor plainTextFlavor = new DataFlavor("text/plain; charset=unicode", "Plain Text");

  private final String mimeType;
  private final Class representation;
  private String name;

  public DataFlavor(Class representation, String name) {
    this(SERIALIZED + "; class=" + representation.getName(), representation, name);
  }

  public DataFlavor(String mimeType, String name) {
    this(mimeType, InputStream.class, name);
  }

  private DataFlavor(String mimeType, Class representation, String name) {
    this.mimeType = mimeType;
    this.representation = representation;
    this.name = name;
  }

  public String getMimeType() {
    return mimeType;
  }

  public Class getRepresentationClass() {
    return representation;
  }

  public String getHumanPresentableName() {
    return name;
  }

  public void setHumanPresentableName(String name) {
    this.name = name;
  }

  public boolean equals(DataFlavor other) {
    return other != null && isMimeTypeEqual(other) && other.representation == representation;
  }

  public boolean isMimeTypeEqual(String otherType) {
    return normalizeMimeType(mimeType).equals(normalizeMimeType(otherType));
  }

  public final boolean isMimeTypeEqual(DataFlavor other) {
    return isMimeTypeEqual(other.mimeType);
  }

  protected String normalizeMimeTypeParameter(String parameter, String value) {
    return parameter + "=" + value;
  }

  /** The type alone, in lower case. */
  protected String normalizeMimeType(String type) {
    int parameters = type.indexOf(';');
    return (parameters < 0 ? type : type.substring(0, parameters)).trim().toLowerCase();
  }
}
