Feature: The phonebook under strain

  Background:
    Given I install "examples/phonebook/phonebook.sis"
    And the symbols in "examples/phonebook/phonebook.exe.map"
    And these contacts:
      | first name | last name | mobile        |
      | Alan       | Turing    | +441619460002 |
    When I launch "Phonebook"

  @out-of-memory
  Scenario: Adding a contact survives running out of memory
    When I choose "Add contact" from the menu
    And I type "Ada"
    And I press the "OK" softkey
    And I type "Lovelace"
    And I press the "OK" softkey
    And I type "1815"
    And I press the "OK" softkey
    Then I see "Contact saved"
    And the app leaks no memory

  @out-of-memory
  Scenario: So do logging a call, listing calls and deleting a contact
    When I choose "Log a call" from the menu
    And I choose "Recent calls" from the menu
    And I choose "Contacts" from the menu
    And I choose "Delete contact" from the menu
    And I press the "Yes" softkey
    Then I see "Contact deleted"
    And the app leaks no memory

  Scenario: Being closed in the middle of a query leaks nothing
    When I choose "Add contact" from the menu
    Then I see "First name:"
    And the app leaks no memory

  Scenario: The menu opens within its budget
    When I press the "Options" softkey
    Then the last action took fewer than 2000000 cycles

  Scenario: It is still there a day later
    When 1 day passes
    Then I see "Alan Turing"
