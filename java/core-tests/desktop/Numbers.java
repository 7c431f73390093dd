package desktop;

import java.text.ChoiceFormat;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.text.ParseException;
import java.util.Arrays;
import java.util.Locale;

public class Numbers extends Program {

  static final Locale US = Locale.US;

  public static void main(String[] arguments) throws Exception {
    plain();
    parsing();
    patterns();
    messages();
  }

  static void plain() {
    for (double value : new double[] {
      0,
      -0.0,
      1,
      0.1 + 0.2,
      100,
      0.001,
      0.0001,
      9999999,
      1e7,
      123456789.125,
      1e-5,
      Math.PI,
      Double.MAX_VALUE,
      Double.MIN_VALUE,
      1.0 / 3,
      -1 / 0.0,
      439.578125,
      0x1p62,
      Math.pow(10, -5),
    }) show(value, (float) value, new Double(value).hashCode());
    show(
      Float.MIN_VALUE,
      Float.MAX_VALUE,
      1.1f,
      (double) 1.1f,
      Integer.toString(-255, 16),
      Integer.toHexString(-255),
      Integer.toOctalString(8),
      Long.toBinaryString(-2),
      Long.toString(Long.MIN_VALUE, 36),
      Integer.toString(10, 99)
    );
    show(
      Integer.valueOf(127) == Integer.valueOf(127),
      Integer.valueOf(128).equals(128),
      new Long(-1L << 40).hashCode(),
      new Float(0f).equals(-0f),
      new Integer(300).byteValue(),
      Boolean.valueOf("TRUE"),
      Integer.TYPE
    );
  }

  static void parsing() {
    for (String text : new String[] {
      "12",
      "+12",
      "-2147483648",
      "2147483648",
      "",
      "-",
      " 1",
      "1.0",
      "0x1F",
      "017",
      "#ff",
      "\u0661\u0662",
      "1e3",
      ".5f",
      "1.d",
      "NaN",
      "-Infinity",
      "nan",
      "1e",
      "9223372036854775808",
    }) {
      Object[] results = new Object[4];
      for (int way = 0; way < results.length; way++) try {
        results[way] = way == 0
          ? "" + Integer.parseInt(text)
          : way == 1 ? "" + Long.decode(text) : way == 2 ? "" + Double.valueOf(text) : "" + Byte.parseByte(text, 16);
      } catch (NumberFormatException thrown) {
        results[way] = way == 0 ? thrown.getMessage() : "-";
      }
      show(results);
    }
  }

  static void patterns() throws ParseException {
    DecimalFormatSymbols symbols = new DecimalFormatSymbols(US);
    for (String pattern : new String[] {
      "0",
      "#",
      "#.##",
      "0.00",
      ".00",
      "#,##0.0#",
      "000,000",
      "0.",
      "#%",
      "0.###E0",
      "##0.##E00",
      "00.0E0",
      "'#'0 o''clock",
      "0.0;(0.0)",
      "\u00a4#,##0.00",
    }) {
      DecimalFormat format = new DecimalFormat(pattern, symbols);
      String line = pattern + ":";
      for (double value : new double[] {
        0,
        0.5,
        1.5,
        2.5,
        0.125,
        1.005,
        0.135,
        -0.004,
        999.999,
        -1234567.891,
        1e20,
      }) line += " " + format.format(value);
      show(line, format.format(Long.MIN_VALUE / 128), format.parse(format.format(-42.0)));
    }
    NumberFormat format = NumberFormat.getInstance(US);
    show(
      format.format(1234.5678),
      format.parse("1,234.50x"),
      format.parse("12").getClass().getName(),
      format.parse("9007199254740993"),
      new DecimalFormat("#,##0.0#", symbols).toPattern()
    );
    format.setMinimumFractionDigits(2);
    format.setMaximumIntegerDigits(2);
    show(
      format.format(1997),
      NumberFormat.getPercentInstance(US).format(0.256),
      NumberFormat.getCurrencyInstance(US).format(12.5),
      NumberFormat.getInstance(Locale.GERMANY).format(1234.5)
    );
    try {
      format.parse("x");
    } catch (ParseException thrown) {
      show(thrown.getMessage(), thrown.getErrorOffset());
    }
  }

  static void messages() throws ParseException {
    String files = "{1} has {0,choice,0#no files|1#one file|1<{0,number,integer} files}, it''s '{'{2}'}' {3}";
    for (int count : new int[] { 0, 1, 1234 }) show(MessageFormat.format(files, count, "Disk", 0.5));
    show(
      Arrays.asList(new MessageFormat("{0} of {1,number}!").parse("three of 4,000!")),
      new ChoiceFormat("0#a|1<b").toPattern()
    );
  }
}
