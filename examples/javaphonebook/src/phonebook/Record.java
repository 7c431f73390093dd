package phonebook;

import javax.pim.addressbook.ContactCard;
import javax.pim.addressbook.ContactDatabase;
import javax.pim.database.AggregateField;
import javax.pim.database.ItemField;
import javax.pim.database.Parameter;

/** What the form shows of a contact. The address is kept where a card has its organisation. */
class Record {
  private static final Parameter WORK = new Parameter(ContactDatabase.TYPE, ContactDatabase.WORK);
  private static final Parameter HOME = new Parameter(ContactDatabase.TYPE, ContactDatabase.HOME);

  String firstName = "";
  String lastName = "";
  String workPhone = "";
  String homePhone = "";
  String address = "";

  static Record of(ContactCard card) {
    Record record = new Record();
    record.firstName = part(card, ContactDatabase.N, ContactDatabase.GIVEN_NAME);
    record.lastName = part(card, ContactDatabase.N, ContactDatabase.FAMILY_NAME);
    record.address = part(card, ContactDatabase.ORG, 0);
    for (ItemField number : card.getFields(ContactDatabase.TEL)) {
      if (number.hasParameter(WORK)) record.workPhone = number.getString();
      if (number.hasParameter(HOME)) record.homePhone = number.getString();
    }
    return record;
  }

  String name() {
    return (firstName + " " + lastName).trim();
  }

  ContactCard toCard() {
    AggregateField name = new AggregateField(ContactDatabase.N);
    name.addField(new ItemField(ContactDatabase.N, lastName));
    name.addField(new ItemField(ContactDatabase.N, firstName));
    AggregateField organisation = new AggregateField(ContactDatabase.ORG);
    organisation.addField(new ItemField(ContactDatabase.ORG, address));

    ContactCard card = new ContactCard();
    card.addField(name);
    card.addField(number(workPhone, WORK));
    card.addField(number(homePhone, HOME));
    card.addField(organisation);
    return card;
  }

  private static ItemField number(String digits, Parameter place) {
    ItemField field = new ItemField(ContactDatabase.TEL, digits);
    field.addParameter(place);
    return field;
  }

  private static String part(ContactCard card, String fieldName, int index) {
    AggregateField field = (AggregateField) card.getField(fieldName);
    return field == null ? "" : field.getField(index).getString();
  }
}
