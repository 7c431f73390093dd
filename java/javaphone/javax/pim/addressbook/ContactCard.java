package javax.pim.addressbook;

import javax.pim.database.Item;

/** One contact, whose fields are the properties of its vCard. */
public class ContactCard extends Item {}
