Feature: QuodDB, a database manager made of views and forms

  Some random walks end in KERN-EXEC 3 by its own fault: it frees a table that is deleted, but keeps it as the current one.

  Background:
    Given I install the corpus program "quoddb"
    When I launch "QuodDB"
    And I choose "Data definition" from the menu
    And I choose "Databases" from the menu
    And I choose "New" from the menu
    And I type "library"
    And I press the "OK" softkey
    And I select "library"
    And I choose "New" from the menu
    And I type "books"
    And I press the "OK" softkey
    And I choose "Edit" from the menu
    And I choose "New" from the menu
    And I type "title"
    Then the field "Name" is "title"
    And the field "Type" is "Text"
    When I choose "Save" from the menu
    And I press the "Back" softkey
    And I press the "Back" softkey
    And I choose "Data Edition" from the menu
    And I choose "New" from the menu
    And I type "Dune"
    And I choose "Save" from the menu
    And I press the "Back" softkey

  Scenario: A record in a new database is still there after a restart
    When I press the "Back" softkey
    And I press the "Exit" softkey
    Then the app exits with reason 0
    When I restart the phone
    And I launch "QuodDB"
    Then I see "Database : library"
    When I choose "Data Edition" from the menu
    Then the list items are:
      | Dune |

  Scenario: A number field that was emptied keeps the focus, and the app stays open
    When I press the "Back" softkey
    And I choose "Data definition" from the menu
    And I choose "Edit" from the menu
    And I choose "New" from the menu
    And I press "Down"
    And I press "Clear"
    And I press "Down"
    Then "Length" is highlighted
    And the app is running

  Scenario: Random input, starting among its records, meets nothing that epocuke lacks
    When I make 500 random inputs
