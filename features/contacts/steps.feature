Feature: Setting up and checking contacts and the event log

  Scenario Outline: Contacts from a file, however it was saved
    Given the contacts in "features/contacts/fixtures/<file>"
    Then the contacts are:
      | first name | last name | mobile        | email           | birthday   |
      | Alan       | Turing    | +442079460002 |                 | 1912-06-23 |
      | Zoë        | Müller    | +49 151 0001  | zoe@example.org | 1980-03-22 |

    Examples:
      | file            |
      | friends.vcf     |
      | spreadsheet.csv |

  Scenario: Labels, repeats, groups and speed dials
    Given a contact with these fields:
      | field      | label | value       |
      | first name |       | Ada         |
      | mobile     |       | 07700900001 |
      | mobile     | Boat  | 07700900002 |
    And speed dial 2 is set to the "mobile 2" of "Ada"
    When "Ada" is added to the group "Friends"
    Then the contact is:
      | name | mobile      | mobile 2    | groups  |
      | Ada  | 07700900001 | 07700900002 | Friends |
    And speed dial 2 calls "07700900002"
    And the contacts match "labelled-contact"
    When the contact "Ada" is changed to:
      | mobile 2 |
      |          |
    Then speed dial 2 is not assigned
    When the contact "Ada" is deleted
    Then the group "Friends" is empty
    And there are no contacts

  Scenario: A range of a long list
    Given 1000 made-up contacts
    And these contacts:
      | name         |
      | Ada Aardvark |
      | Ada Abbott   |
    Then there are 1002 contacts
    And contacts 2 to 2 sorted by "last name" are:
      | name       |
      | Ada Abbott |
    And the contacts from "A" to "A" sorted by "last name" are:
      | last name |
      | Aardvark  |
      | Abbott    |

  Scenario: Calls are logged under their contact's name
    Given the clock is set to "2007-06-15 09:30"
    And this contact:
      | name         | mobile           |
      | Ada Lovelace | +44 20 7946 0001 |
    And these log events:
      | type | direction | number       | duration | time             |
      | sms  | outgoing  | 07700900123  |          | 2007-06-14 20:00 |
      | call | missed    | 020 79460001 |          | 2007-06-14 18:05 |
    When I miss a call from "020 79460001"
    Then the event log is:
      | type | remote party | time             |
      | call | Ada Lovelace | 2007-06-15 09:30 |
      | sms  |              | 2007-06-14 20:00 |
      | call | Ada Lovelace | 2007-06-14 18:05 |
    And the recent missed call is:
      | contact      |
      | Ada Lovelace |
    And the event log matches "two-calls-and-a-message"
    And the contacts have not changed

  Scenario: The log's times are those of the phone's clock, in its time zone
    Given the time zone is "Europe/Helsinki"
    And the clock is set to "2007-06-15 09:30"
    And these log events:
      | type | direction | number | time             |
      | call | outgoing  | 111    | 2007-06-15 08:00 |
    When I miss a call from "222"
    Then the event log is:
      | number | time             |
      | 222    | 2007-06-15 09:30 |
      | 111    | 2007-06-15 08:00 |
