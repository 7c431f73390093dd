package java.text;

import java.util.Arrays;
import java.util.List;

public class ChoiceFormat extends NumberFormat {

  private static final String RELATIONS = "#<\u2264";
  private static final String INFINITY = "\u221e";

  private double[] limits;
  private String[] formats;

  public ChoiceFormat(String pattern) {
    applyPattern(pattern);
  }

  public ChoiceFormat(double[] limits, String[] formats) {
    setChoices(limits, formats);
  }

  public static final double nextDouble(double value) {
    return nextDouble(value, true);
  }

  public static final double previousDouble(double value) {
    return nextDouble(value, false);
  }

  public static double nextDouble(double value, boolean isUp) {
    if (value == 0) return isUp ? Double.MIN_VALUE : -Double.MIN_VALUE;
    boolean grows = isUp == value > 0;
    return Double.isNaN(value) || (grows && Double.isInfinite(value))
      ? value
      : Double.longBitsToDouble(Double.doubleToLongBits(value) + (grows ? 1 : -1));
  }

  public void applyPattern(String pattern) {
    limits = new double[0];
    formats = new String[0];
    boolean[] isLiteral = findLiterals(pattern);
    StringBuilder text = new StringBuilder();
    Double limit = null;
    for (int index = 0; index < pattern.length(); index++) {
      char c = pattern.charAt(index);
      if (isLiteral[index]) text.append(c);
      else if (limit == null && RELATIONS.indexOf(c) >= 0) {
        double number = Double.parseDouble(text.toString().replace(INFINITY, "Infinity"));
        limit = c == '<' ? nextDouble(number) : number;
        text.setLength(0);
      } else if (limit != null && c == '|') {
        add(limit, text.toString());
        limit = null;
        text.setLength(0);
      } else if (c != QUOTE) text.append(c);
    }
    if (limit != null) add(limit, text.toString());
  }

  public String toPattern() {
    StringBuilder pattern = new StringBuilder();
    for (int index = 0; index < limits.length; index++) {
      String inclusive = limits[index] + "#";
      String exclusive = previousDouble(limits[index]) + "<";
      String limit = limits[index] == Double.MIN_VALUE || exclusive.length() < inclusive.length()
        ? exclusive
        : inclusive;
      pattern
        .append(index > 0 ? "|" : "")
        .append(limit.replace("Infinity", INFINITY))
        .append(quote(formats[index], RELATIONS + "|"));
    }
    return pattern.toString();
  }

  public void setChoices(double[] limits, String[] formats) {
    if (limits.length != formats.length) throw new IllegalArgumentException(
      "Array and limit arrays must be of the same length."
    );
    this.limits = limits.clone();
    this.formats = formats.clone();
  }

  public double[] getLimits() {
    return limits.clone();
  }

  public Object[] getFormats() {
    return formats.clone();
  }

  public StringBuffer format(long number, StringBuffer result, FieldPosition position) {
    return format((double) number, result, position);
  }

  public StringBuffer format(double number, StringBuffer result, FieldPosition position) {
    int index = 0;
    while (index + 1 < limits.length && number >= limits[index + 1]) index++;
    return result.append(formats[index]);
  }

  public Number parse(String text, ParsePosition position) {
    int start = position.getIndex();
    double found = Double.NaN;
    for (int index = 0; index < formats.length; index++) {
      if (!text.startsWith(formats[index], start) || start + formats[index].length() <= position.getIndex()) continue;
      position.setIndex(start + formats[index].length());
      found = limits[index];
    }
    return found;
  }

  List<Object> settings() {
    return Arrays.<Object>asList(toPattern());
  }

  private void add(double limit, String format) {
    int count = limits.length;
    if (count > 0 && limit <= limits[count - 1]) throw new IllegalArgumentException(
      "Incorrect order of intervals, must be in ascending order"
    );
    (limits = Arrays.copyOf(limits, count + 1))[count] = limit;
    (formats = Arrays.copyOf(formats, count + 1))[count] = format;
  }
}
