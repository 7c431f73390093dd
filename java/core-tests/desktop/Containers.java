package desktop;

import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import java.beans.PropertyChangeSupport;
import java.beans.PropertyVetoException;
import java.beans.VetoableChangeListener;
import java.beans.VetoableChangeSupport;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.EmptyStackException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Observable;
import java.util.Observer;
import java.util.Properties;
import java.util.Random;
import java.util.ResourceBundle;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;

public class Containers extends Program {

  enum Suit {
    CLUBS,
    HEARTS {
      public String toString() {
        return "hearts";
      }
    },
  }

  public static void main(String[] arguments) throws Exception {
    vectors();
    tables();
    properties();
    newer();
    arrays();
    listeners();
  }

  static void vectors() {
    Vector<Object> vector = new Vector<Object>(2, 3);
    for (int index = 0; index < 6; index++) vector.addElement(index % 4);
    vector.insertElementAt(null, 1);
    vector.removeElement(0);
    show(
      vector,
      vector.capacity(),
      vector.indexOf(1, 2),
      vector.lastIndexOf(null),
      vector.clone().equals(vector),
      vector.hashCode()
    );
    try {
      vector.elementAt(6);
    } catch (ArrayIndexOutOfBoundsException thrown) {
      show(thrown);
    }
    try {
      for (Object each : vector) vector.removeElement(each);
    } catch (ConcurrentModificationException thrown) {
      show(thrown);
    }
    vector.addElement(vector);
    Hashtable<Object, Object> itself = new Hashtable<Object, Object>();
    itself.put("self", itself);
    show(vector, itself);
    Stack<String> stack = new Stack<String>();
    show(stack.push("a"), stack.push("b"), stack.search("a"), stack.pop(), stack.peek(), stack.pop(), stack.empty());
    try {
      stack.pop();
    } catch (EmptyStackException thrown) {
      show(thrown);
    }
    BitSet bits = new BitSet();
    for (int index : new int[] { 1, 63, 64, 200 }) bits.set(index);
    BitSet other = (BitSet) bits.clone();
    other.clear(200);
    bits.xor(other);
    show(bits, other, other.size(), other.length(), other.hashCode(), bits.get(999));
  }

  static void tables() {
    Hashtable<Object, Integer> table = new Hashtable<Object, Integer>();
    Map<Object, Integer> map = new HashMap<Object, Integer>();
    for (int index = 0; index < 30; index++) {
      Object key = index % 2 == 0 ? "key" + index * 7 : (Object) (index * -1001);
      table.put(key, index);
      map.put(key, index);
    }
    show(
      table.remove("key14"),
      table.put("key0", -1),
      table.contains(29),
      table.get("none"),
      map.remove(-1001),
      map.put(null, 0)
    );
    show(table);
    show(Collections.list(table.elements()), table.clone().equals(table), table.hashCode());
    show(map);
    for (Iterator<Integer> values = map.values().iterator(); values.hasNext();) if (
      values.next() % 3 > 0
    ) values.remove();
    show(map.keySet(), new HashSet<Object>(table.keySet()));
    try {
      table.put("a", null);
    } catch (NullPointerException thrown) {
      show(nameOf(thrown));
    }
  }

  static void properties() throws IOException {
    Properties defaults = new Properties();
    defaults.put("inherited", "yes");
    Properties properties = new Properties(defaults);
    properties.load(
      new ByteArrayInputStream("# no\n a = 1 \nb:\\u00e9\\n\\\\t\nlong\\ key one, \\\n   two\nbare\n".getBytes())
    );
    for (String name : new String[] { "a", "b", "long key", "bare", "inherited", "none" }) show(
      name,
      "[" + properties.getProperty(name) + "]"
    );
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    properties.save(saved, "header");
    Properties again = new Properties();
    again.load(new ByteArrayInputStream(saved.toByteArray()));
    ResourceBundle bundle = ResourceBundle.getBundle("desktop.words", Locale.CANADA_FRENCH);
    show(
      again.equals(properties),
      bundle.getString("yes"),
      bundle.getString("name"),
      Locale.UK.getDisplayName(),
      new Locale("FI", "fi")
    );
    try {
      bundle.getString("none");
    } catch (MissingResourceException thrown) {
      show(thrown.getKey());
    }
  }

  static void newer() {
    List<String> words = new ArrayList<String>(Arrays.asList("pear", "fig", "plum", "kiwi", "apple"));
    Collections.sort(
      words,
      new Comparator<String>() {
        public int compare(String one, String other) {
          return one.length() - other.length();
        }
      }
    );
    show(
      words,
      words.subList(1, 3),
      Collections.max(words),
      new TreeSet<String>(words),
      new LinkedHashSet<String>(words)
    );
    Collections.shuffle(words, new Random(1));
    LinkedList<String> queue = new LinkedList<String>(words);
    queue.addFirst(queue.removeLast());
    TreeMap<String, Integer> lengths = new TreeMap<String, Integer>(Collections.<String>reverseOrder());
    for (String word : words) lengths.put(word, word.length());
    show(queue, lengths, lengths.firstKey(), Arrays.asList(Suit.values()), Suit.valueOf("HEARTS").ordinal());
  }

  static void arrays() {
    int[] numbers = { 5, 3, 9, 1, 7 };
    System.arraycopy(numbers, 0, numbers, 1, 3);
    double[] reals = { 0, Double.NaN, -0.0, -1 };
    Arrays.sort(reals);
    show(
      Arrays.toString(numbers),
      Arrays.toString(reals),
      Arrays.binarySearch(reals, 5),
      Arrays.deepToString(new int[][] { numbers.clone(), null })
    );
    String[] texts = new String[2];
    try {
      System.arraycopy(new Object[] { "a", 1 }, 0, texts, 0, 2);
    } catch (ArrayStoreException thrown) {
      show(Arrays.toString(texts));
    }
    try {
      System.arraycopy(numbers, 0, reals, 0, 0);
    } catch (ArrayStoreException thrown) {
      show(nameOf(thrown));
    }
    try {
      System.arraycopy(numbers, 3, numbers, 0, 3);
    } catch (IndexOutOfBoundsException thrown) {
      show(nameOf(thrown));
    }
    Object grid = new String[1][1];
    show(
      grid instanceof Object[][],
      grid instanceof Comparable[][],
      grid instanceof Cloneable[],
      grid instanceof String[],
      (Object) numbers instanceof Object[],
      grid.getClass().getName()
    );
  }

  static void listeners() {
    Observable observable = new Observable() {
      public void notifyObservers(Object news) {
        setChanged();
        super.notifyObservers(news);
      }
    };
    PropertyChangeSupport changes = new PropertyChangeSupport("bean");
    VetoableChangeSupport vetoes = new VetoableChangeSupport("bean");
    for (final int limit : new int[] { 9, 1 }) {
      observable.addObserver(
        new Observer() {
          public void update(Observable source, Object news) {
            show(limit, news);
          }
        }
      );
      changes.addPropertyChangeListener(
        new PropertyChangeListener() {
          public void propertyChange(PropertyChangeEvent event) {
            show(limit, event.getPropertyName(), event.getSource());
          }
        }
      );
      vetoes.addVetoableChangeListener(
        new VetoableChangeListener() {
          public void vetoableChange(PropertyChangeEvent event) throws PropertyVetoException {
            show(limit, event.getNewValue());
            if ((Integer) event.getNewValue() > limit) throw new PropertyVetoException("too much", event);
          }
        }
      );
    }
    observable.notifyObservers("news");
    changes.firePropertyChange("same", 1, 1);
    changes.firePropertyChange("size", 1, 2);
    try {
      vetoes.fireVetoableChange("size", 1, 2);
    } catch (PropertyVetoException thrown) {
      show(thrown);
    }
  }
}
