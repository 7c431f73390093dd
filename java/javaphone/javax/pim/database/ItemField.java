package javax.pim.database;

import java.util.Date;
import java.util.Vector;

/** One property of a vCard or vCalendar entry: a name, parameters, and a value of one type. */
public class ItemField {
  public static final int STRING = 0;
  public static final int INT = 1;
  public static final int DATE = 2;
  public static final int BINARY = 3;
  public static final int AGGREGATE = 4;

  private final String name;
  private final Vector<Parameter> parameters = new Vector<Parameter>();
  private Object value;

  public ItemField(String name, String value) {
    this(name);
    setString(value);
  }

  public ItemField(String name, int value) {
    this(name);
    setInt(value);
  }

  public ItemField(String name, Date value) {
    this(name);
    setDate(value);
  }

  public ItemField(String name, byte[] value) {
    this(name);
    setBinary(value);
  }

  ItemField(String name) {
    this.name = name.toUpperCase();
  }

  public String getName() {
    return name;
  }

  public int getType() {
    if (value instanceof Integer) return INT;
    if (value instanceof Date) return DATE;
    return value instanceof byte[] ? BINARY : STRING;
  }

  /** A number or a date is spelled out. */
  public String getString() {
    if (getType() == BINARY) throw wrongType("text");
    return value.toString();
  }

  public int getInt() {
    if (getType() != INT) throw wrongType("a number");
    return ((Integer) value).intValue();
  }

  public Date getDate() {
    if (getType() != DATE) throw wrongType("a date");
    return new Date(((Date) value).getTime());
  }

  public byte[] getBinary() {
    if (getType() != BINARY) throw wrongType("binary data");
    return (byte[]) value;
  }

  public void setString(String text) {
    value = text == null ? "" : text;
  }

  public void setInt(int number) {
    value = new Integer(number);
  }

  public void setDate(Date date) {
    value = new Date(date.getTime());
  }

  public void setBinary(byte[] bytes) {
    value = bytes.clone();
  }

  public void addParameter(Parameter parameter) {
    if (!hasParameter(parameter)) parameters.addElement(parameter);
  }

  public void removeParameter(Parameter parameter) {
    parameters.removeElement(parameter);
  }

  public boolean hasParameter(Parameter parameter) {
    if (parameter == null) throw new NullPointerException();
    return parameters.contains(parameter);
  }

  /** The first of that name, or null. */
  public Parameter getParameter(String parameterName) {
    for (Parameter parameter : getParameters()) {
      if (parameter.getName().equalsIgnoreCase(parameterName)) return parameter;
    }
    return null;
  }

  public Parameter[] getParameters() {
    Parameter[] all = new Parameter[parameters.size()];
    parameters.copyInto(all);
    return all;
  }

  public String toString() {
    StringBuffer text = new StringBuffer(name);
    for (Parameter parameter : getParameters()) text.append(';').append(parameter);
    return text.append(':').append(getType() == BINARY ? getBinary().length + " bytes" : getString()).toString();
  }

  private DatabaseException wrongType(String wanted) {
    return new DatabaseException(name + " does not hold " + wanted);
  }
}
