package epocuke.phone.pim;

import java.util.Date;
import java.util.Vector;
import javax.pim.addressbook.ContactCard;
import javax.pim.calendar.CalendarEntry;
import javax.pim.calendar.CalendarToDo;
import javax.pim.database.AggregateField;
import javax.pim.database.Item;
import javax.pim.database.ItemField;
import javax.pim.database.Parameter;

/**
 * Items as the words that natives take and give: the kind of item, then for each field its name, its type, the counted
 * names and values of its parameters, and its counted values.
 */
final class ItemCoding {
  private static final String CARD = "VCARD";
  private static final String ENTRY = "VEVENT";
  private static final String TO_DO = "VTODO";

  private final String[] words;
  private int position = 1;

  private ItemCoding(String[] words) {
    this.words = words;
  }

  static String[] encode(Item item) {
    Vector<String> words = new Vector<String>();
    if (item instanceof ContactCard) words.addElement(CARD);
    else words.addElement(item instanceof CalendarEntry ? ENTRY : item instanceof CalendarToDo ? TO_DO : "");
    for (ItemField field : item.getFields()) {
      words.addElement(field.getName());
      words.addElement(String.valueOf(field.getType()));
      words.addElement(String.valueOf(field.getParameters().length));
      for (Parameter parameter : field.getParameters()) {
        words.addElement(parameter.getName());
        words.addElement(parameter.getValue());
      }
      ItemField[] parts = field instanceof AggregateField ? ((AggregateField) field).getFields() : new ItemField[] {field};
      words.addElement(String.valueOf(parts.length));
      for (ItemField part : parts) words.addElement(valueOf(part));
    }
    String[] array = new String[words.size()];
    words.copyInto(array);
    return array;
  }

  static Item decode(String[] words) {
    Item item = words[0].equals(CARD) ? new ContactCard() : words[0].equals(ENTRY) ? new CalendarEntry() : new CalendarToDo();
    for (ItemCoding reader = new ItemCoding(words); reader.position < words.length; ) item.addField(reader.field());
    return item;
  }

  private static String valueOf(ItemField field) {
    if (field.getType() == ItemField.DATE) return String.valueOf(field.getDate().getTime());
    return field.getType() == ItemField.BINARY ? new String(field.getBinary(), 0) : field.getString();
  }

  private static ItemField simpleField(String name, int type, String value) {
    if (type == ItemField.INT) return new ItemField(name, Integer.parseInt(value));
    if (type == ItemField.DATE) return new ItemField(name, new Date(Long.parseLong(value)));
    if (type != ItemField.BINARY) return new ItemField(name, value);
    byte[] bytes = new byte[value.length()];
    value.getBytes(0, bytes.length, bytes, 0);
    return new ItemField(name, bytes);
  }

  private ItemField field() {
    String name = word();
    int type = number();
    Parameter[] parameters = new Parameter[number()];
    for (int index = 0; index < parameters.length; index++) parameters[index] = new Parameter(word(), word());
    int count = number();
    ItemField field = type == ItemField.AGGREGATE ? aggregate(name, count) : simpleField(name, type, word());
    for (Parameter parameter : parameters) field.addParameter(parameter);
    return field;
  }

  private ItemField aggregate(String name, int count) {
    AggregateField field = new AggregateField(name);
    for (int index = 0; index < count; index++) field.addField(new ItemField(name, word()));
    return field;
  }

  private String word() {
    return words[position++];
  }

  private int number() {
    return Integer.parseInt(word());
  }
}
