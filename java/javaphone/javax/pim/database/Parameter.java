package javax.pim.database;

/** What qualifies a field, such as TYPE=HOME. */
public class Parameter {
  private final String name;
  private final String value;

  public Parameter(String name, String value) {
    if (name == null || value == null) throw new NullPointerException();
    this.name = name;
    this.value = value;
  }

  public String getName() {
    return name;
  }

  public String getValue() {
    return value;
  }

  /** Letter case does not count, as in a vCard. */
  public boolean equals(Object other) {
    return other instanceof Parameter && toString().equalsIgnoreCase(other.toString());
  }

  public int hashCode() {
    return toString().toUpperCase().hashCode();
  }

  public String toString() {
    return name + "=" + value;
  }
}
