Feature: Nokia's Python modules for contacts and the event log

  Background:
    Given apps have all capabilities
    And I install the corpus program "python"
    And the folder "E:/scripts" is a copy of "features/compat/python"
    And steps wait up to 30 seconds
    And these contacts:
      | first name | last name | mobile        | work email      | groups |
      | Ada        | Lovelace  | +447700900001 | ada@example.org | Poets  |
      | Grace      | Hopper    | +447700900002 |                 |        |
      | Adam       | Ries      |               |                 |        |

  Scenario: A script lists and finds what steps put in
    When I launch "python_launcher.exe" with arguments "E:\scripts\read-contacts.py"
    Then the app exits with reason 0
    And the file "C:/result.txt" contains:
      """
      all: Hopper Grace, Lovelace Ada, Ries Adam
      found by name: Lovelace Ada, Ries Adam
      found by number: Hopper Grace
      not found: 0
      first_name: none First name Ada
      last_name: none Last name Lovelace
      mobile_number: none Mobile +447700900001
      email_address: work E-mail (business) ada@example.org
      group: Poets Lovelace Ada
      """
    And the contacts have not changed

  Scenario: Steps see what a script adds, edits, rolls back and deletes
    When I launch "python_launcher.exe" with arguments "E:\scripts\edit-contacts.py"
    Then the app exits with reason 0
    And the file "C:/result.txt" contains:
      """
      before rolling back: Mistake Grace
      while it is open: contact is busy
      after rolling back: Hopper Grace
      """
    And the contacts are:
      | name            | mobile        | email | note     | birthday   |
      | Ada Lovelace    | +447700900009 |       | Zürich И |            |
      | Grace Hopper    | +447700900002 |       |          |            |
      | Charles Babbage | +447700900004 |       |          | 1971-01-01 |
    And the contact "Grace Hopper" has not changed

  Scenario: A script makes, fills, renames and deletes groups
    When I launch "python_launcher.exe" with arguments "E:\scripts\group-contacts.py"
    Then the app exits with reason 0
    And the file "C:/result.txt" contains:
      """
      groups: 2 1
      after deleting one: 1
      """
    And the group "Pioneers" contains:
      | name         |
      | Grace Hopper |
    And there is no group "Poets"

  Scenario: A script exports and imports vCards
    When I launch "python_launcher.exe" with arguments "E:\scripts\copy-contacts.py"
    Then the app exits with reason 0
    And the file "C:/result.txt" contains:
      """
      imported: Lovelace Ada 1
      """
    And the file "C:/ada.vcf" includes "N:Lovelace;Ada"
    And the contacts include:
      | name         | mobile        | work email      |
      | Ada Lovelace | +447700900001 | ada@example.org |
      | Zoë Müller   | +491510001    |                 |

  Scenario: A script reads calls and messages by direction
    Given the clock is set to "2007-06-15 09:30"
    And these log events:
      | type | direction | number       | duration | subject | time             |
      | call | incoming  | 07700900001  | 65       |         | 2007-06-14 18:00 |
      | call | outgoing  | 07700900002  | 12       |         | 2007-06-14 18:10 |
      | call | missed    | 020794600009 |          |         | 2007-06-14 18:20 |
      | call | incoming  | 07700900002  | 3        |         | 2007-06-14 18:30 |
      | sms  | incoming  | 07700900001  |          | Tea?    | 2007-06-14 18:40 |
      | sms  | outgoing  | 07700900001  |          | Yes     | 2007-06-14 18:50 |
    When I launch "python_launcher.exe" with arguments "E:\scripts\read-log.py"
    Then the app exits with reason 0
    And the file "C:/result.txt" contains:
      """
      call in: 14 18:30 3 Incoming 07700900002 Hopper Grace
      call in: 14 18:00 65 Incoming 07700900001 Lovelace Ada
      call out: 14 18:10 12 Outgoing 07700900002 Hopper Grace
      call missed: 14 18:20 0 Missed call 020794600009
      sms in: 14 18:40 0 Incoming 07700900001 Lovelace Ada Tea?
      sms out: 14 18:50 0 Outgoing 07700900001 Lovelace Ada Yes
      in all: 6
      """
    And the event log has not changed
