package java.util;

public class Stack<E> extends Vector<E> {

  private static final long serialVersionUID = 1224463164541339165L;

  public E push(E element) {
    addElement(element);
    return element;
  }

  public synchronized E pop() {
    E top = peek();
    removeElementAt(elementCount - 1);
    return top;
  }

  public synchronized E peek() {
    if (elementCount == 0) throw new EmptyStackException();
    return lastElement();
  }

  public boolean empty() {
    return elementCount == 0;
  }

  public synchronized int search(Object element) {
    int index = lastIndexOf(element);
    return index < 0 ? -1 : elementCount - index;
  }
}
