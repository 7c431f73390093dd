package java.awt;

/** An outline. */
public interface Shape {
  Rectangle getBounds();
}
