Feature: Views of the contacts, from C++

  Background:
    Given I install "examples/contactlab/contactlab.sis"
    And these contacts:
      | first name | last name | email            | groups |
      | Ada        | Lovelace  | ada@example.org  | Poets  |
      | Emmy       | Noether   | emmy@example.org |        |
      | Grace      | Hopper    |                  |        |
      | Émilie     | Châtelet  | e@example.org    | Poets  |

  @out-of-memory
  Scenario: Sub views with one and two boundaries, in both versions
    When I launch "contactlab.exe" with arguments "sub-views"
    Then the console shows:
      """
      v1 h to m event 1
      v2 h to m event 1
      v1 before h: Châtelet.
      v1 h to m: Hopper Lovelace.
      v2 from m: Noether.
      v2 h to m: Hopper Lovelace.
      fields: Lovelace/Ada
      at 1: 1, found at 1, outside: -1
      past the end: -1
      sorted by 2 fields, preferences 16
      v1 h to m added at 0
      v2 h to m added at 1
      v2 h to m: Hopper Johnson Lovelace.
      v1 h to m removed at 0
      v2 h to m removed at 1
      """
    And the app leaks no memory

  @out-of-memory
  Scenario: Find, filtered and group views follow a change of order
    When I launch "contactlab.exe" with arguments "other-views"
    Then the console shows:
      """
      found: Châtelet Lovelace.
      mailable: Châtelet Lovelace Noether.
      group: Châtelet Lovelace.
      found: Lovelace.
      shared event 0
      shared event 2
      mailable: Ada Émilie Emmy.
      """
    And the app leaks no memory

  Scenario: Searching a view
    When I launch "contactlab.exe" with arguments "search-view"
    Then the console shows:
      """
      3 have an h, 1 starts with it: contact 3
      last and first: 2 4.
      plug-in 7, error 0
      """
    And the app leaks no memory

  @out-of-memory
  Scenario: A view class that the app derives
    When I launch "contactlab.exe" with arguments "own-view"
    Then the console shows:
      """
      not told yet
      guests event 1
      guests added at 1
      guests: Babbage Hopper Turing.
      fields: Turing/Alan
      sorts before: 1 0
      same contact: 1 0
      matches: 0 1
      same id: 1 0
      same index: 0 1
      last and first: 7 8.
      """
    And the app leaks no memory

  Scenario: A view of thousands
    Given 5000 made-up contacts
    When I launch "contactlab.exe" with arguments "count-views"
    Then the console shows "5004 in the view"
