Feature: The phonebook engine, from C++

  Background:
    Given I install "examples/contactlab/contactlab.sis"
    And these contacts:
      | first name | last name | mobile        | email           | groups |
      | Ada        | Lovelace  | +442079460001 | ada@example.org | Poets  |
      | Grace      | Hopper    |               |                 |        |
      | Adam       | Ries      |               |                 |        |

  Scenario: Titles, fields, speed dials and copies
    When I launch "contactlab.exe" with arguments "engine-items"
    Then the console shows:
      """
      kinds of number: 15
      title: (Unnamed)
      title: Engines
      title: Babbage Charles
      a second last name: 0
      Last name = Babbage
      First name = Charles
      Company = Engines
      Mobile = +44 7700 900001
      Mobile = +44 7700 900002
      Birthday = 01/01/1970
      by text 2, by number 4
      speed dial: 5 +44 7700 900002, assigned 1 0
      title: Wrapped
      """
    And speed dial 3 calls "+44 7700 900002"
    And speed dial 4 is not assigned
    And the contacts match "engine-items"
    And the app leaks no memory

  Scenario: Iterating and finding
    Given 20 made-up contacts
    When I launch "contactlab.exe" with arguments "engine-search"
    Then the console shows:
      """
      title: Lovelace Ada
      iterated over 23
      by number: 1.
      by e-mail: 1.
      fields read: 1
      complete at once: 0
      complete: 1 after 2 calls
      found later: 2.
      error 0, first field 1 of type 0
      """
    And the app leaks no memory

  @out-of-memory
  Scenario: Observers hear at once if asked, and again from the database
    When I launch "contactlab.exe" with arguments "engine-changes"
    Then the console shows:
      """
      2 hears 3 of 1
      1 hears 3 of 1
      2 is told that it was handled
      1 is told that it was handled
      and later, from the database:
      1 hears 3 of 1
      1 is told that it was handled
      0 left in the view
      """
    And there are no contacts
    And the app leaks no memory

  Scenario: Business cards
    When I launch "contactlab.exe" with arguments "business-cards"
    Then the console shows "compact card read: 1"
    And the contacts include:
      | name            | company | mobile        | email               |
      | Ada Lovelace    |         | +442079460001 | ada@example.org     |
      | Ada Lovelace    |         | +442079460001 | ada@example.org     |
      | Charles Babbage | Engines | +447700900001 | charles@example.org |
    And the app leaks no memory
