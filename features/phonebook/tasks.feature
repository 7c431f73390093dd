Feature: The phonebook among other applications

  Background:
    Given I install "examples/phonebook/phonebook.sis"
    And these contacts:
      | first name | last name | mobile        |
      | Ada        | Lovelace  | +442079460001 |
      | Alan       | Turing    | +441619460002 |
    When I launch "Phonebook"

  Scenario: Only the app in front gets keys, and each keeps its place
    Given I install "examples/faulty/faulty.sis"
    When I press "Down"
    And I launch "Faulty"
    Then "Faulty" is in the foreground
    And "Phonebook" is in the background
    And I do not see "Alan Turing"
    When I press "Down"
    And I switch to "Phonebook"
    Then the title is "Phonebook"
    And "Alan Turing" is highlighted

  Scenario: In the background it gets no keys
    When I send the app to the background
    Then "Phonebook" is in the background
    And I see "Standby"
    When I press "Down"
    And I switch to "Phonebook"
    Then "Ada Lovelace" is highlighted

  Scenario: Leaving the foreground closes its menu
    When I press the "Options" softkey
    Then the softkeys are "Select" and "Cancel"
    When I send the app to the background
    And I switch to "Phonebook"
    Then the softkeys are "Options" and "Exit"

  Scenario: It follows the phone when that is turned
    When I turn the phone to landscape
    Then the screen is in landscape
    And the list items are:
      | Ada Lovelace | +442079460001 |
      | Alan Turing  | +441619460002 |
    And a "CAknDoubleStyleListBox" control has the focus

  Scenario: Random input does it no harm
    When I make 200 random inputs
    Then the app leaks no memory
