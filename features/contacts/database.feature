Feature: The contacts database, from C++

  Background:
    Given I install "examples/contactlab/contactlab.sis"
    And these contacts:
      | first name | last name | mobile        |
      | Ada        | Lovelace  | +442079460001 |
      | Augustus   | De Morgan |               |
      | Grace      | Hopper    |               |
      | Emmy       | Noether   |               |

  Scenario: Opening in the background, failing to, and cancelling
    When I launch "contactlab.exe" with arguments "open-later"
    Then the console shows:
      """
      pending: 1
      opened with 4 contacts
      missing: -1
      cancelled: -3
      """
    And the app leaks no memory

  Scenario: A named database is apart from the phone's own
    When I launch "contactlab.exe" with arguments "named-database"
    Then the console shows:
      """
      listed: e:work.cdb
      created twice: -11
      deleted while open: -14
      """
    And the app exits with reason 0
    And the contacts have not changed
    And the app leaks no memory

  Scenario: A leave rolls a transaction back
    When I launch "contactlab.exe" with arguments "transaction"
    Then the console shows "left with -39, and 4 remain"
    And the contacts include:
      | name |
      | One  |
      | Two  |
    And there are 6 contacts
    And the app leaks no memory

  Scenario: A card made from a template is read with the template's empty fields
    When I launch "contactlab.exe" with arguments "templates"
    Then the console shows:
      """
      read with 2 fields
      templates: 5.
      own card: 1 1
      """
    And the contact "Cogs Ltd" has these fields:
      | field   | value    |
      | company | Cogs Ltd |
    And the app leaks no memory

  @out-of-memory
  Scenario: Sorting and finding
    When I launch "contactlab.exe" with arguments "sort-and-find"
    Then the console shows:
      """
      descending: 4 1 3 2.
      kept in order: 4 5 1 3 2.
      as text: Lovelace, Ada
      by words: 2.
      found: 1 2 3.
      complete: 1 after 1 call
      found later: 1 3.
      """
    And the app leaks no memory

  @out-of-memory
  Scenario: A vCard with a UID updates its contact, and one without makes a copy
    Given the contact "Ada Lovelace" is changed to:
      | last name | note       |
      | Löwe      | Two\nlines |
    When I launch "contactlab.exe" with arguments "vcards"
    Then the console shows:
      """
      imported 1
      imported 5
      imported -1
      """
    And the contacts include:
      | name     | mobile        | mobile 2 | note       |
      | Ada Löwe | +442079460001 |          | Two\nlines |
      | Ada Löwe | +442079460001 |          | Two\nlines |
    And the app leaks no memory
