package java.lang;

import java.io.Serializable;

public final class StackTraceElement implements Serializable {

  private static final int NATIVE_LINE = -2;

  private final String className;
  private final String methodName;
  private final String fileName;
  private final int lineNumber;

  public StackTraceElement(String className, String methodName, String fileName, int lineNumber) {
    this.className = className;
    this.methodName = methodName;
    this.fileName = fileName;
    this.lineNumber = lineNumber;
  }

  public String getClassName() {
    return className;
  }

  public String getMethodName() {
    return methodName;
  }

  public String getFileName() {
    return fileName;
  }

  public int getLineNumber() {
    return lineNumber;
  }

  public boolean isNativeMethod() {
    return lineNumber == NATIVE_LINE;
  }

  public String toString() {
    String source = fileName == null ? "Unknown Source" : lineNumber < 0 ? fileName : fileName + ":" + lineNumber;
    return className + "." + methodName + "(" + (isNativeMethod() ? "Native Method" : source) + ")";
  }
}
