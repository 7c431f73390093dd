Feature: QuodDb for Series 60 2nd Edition

  Background:
    Given a "Nokia 6600" phone
    And I install the corpus program "quoddb-old"
    When I launch the app
    And I choose "Data definition" from the menu
    And I choose "New" from the menu
    And I type "books"
    And I press the "OK" softkey
    And I choose "Edit" from the menu
    And I choose "New" from the menu
    And I type "title"
    And I choose "Save" from the menu
    And I press the "Back" softkey
    And I press the "Back" softkey
    And I choose "Data Edition" from the menu
    And I choose "New" from the menu
    And I type "Dune"
    And I choose "Save" from the menu
    And I press the "Back" softkey
    And I choose "New" from the menu
    And I type "Emma"
    And I choose "Save" from the menu
    And I press the "Back" softkey

  Scenario: A record is found again after a restart
    When I press the "Back" softkey
    And I press the "Exit" softkey
    Then the app exits with reason 0
    When I restart the phone
    And I launch the app
    And I choose "Data Edition" from the menu
    Then the list items are:
      | Dune |
      | Emma |
    And "Dune" is highlighted
    When I choose "Lookup" from the menu
    And I select "Starts by..."
    And I type "Em"
    And I press the "OK" softkey
    Then "Emma" is highlighted

  Scenario: Random input, starting among its records, meets nothing that epocuke lacks
    When I make 500 random inputs
