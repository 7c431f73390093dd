Feature: The phonebook's contacts

  Background:
    Given a "Nokia N73" phone
    And I install "examples/phonebook/phonebook.sis"
    And these contacts:
      | first name | last name | mobile        |
      | Alan       | Turing    | +441619460002 |
      | Grace      | Hopper    | +12025550143  |

  Scenario: List the contacts
    When I launch "Phonebook"
    Then I see "Grace Hopper"
    And the screen matches "contact-list"
    And the control tree matches "contact-list"

  Scenario: Open the menu
    When I launch "Phonebook"
    And I press the "Options" softkey
    Then the screen matches "options-menu"

  Scenario: Add a contact
    When I launch "Phonebook"
    And I choose "Add contact" from the menu
    And I type "Ada"
    Then the screen matches "first-name-query"
    When I press the "OK" softkey
    And I type "Lovelace"
    And I press the "OK" softkey
    And I type "+442079460001"
    And I press the "OK" softkey
    Then I see "Contact saved"
    And the screen matches "contact-saved"
    And the contacts are:
      | first name | last name | mobile        |
      | Ada        | Lovelace  | +442079460001 |
      | Alan       | Turing    | +441619460002 |
      | Grace      | Hopper    | +12025550143  |

  Scenario: Think better of adding one
    When I launch "Phonebook"
    And I choose "Add contact" from the menu
    And I type "Ada"
    And I press the "Cancel" softkey
    Then I do not see "Ada"
    And there are 2 contacts

  Scenario: Delete a contact
    When I launch "Phonebook"
    And I highlight "Alan Turing"
    And I choose "Delete contact" from the menu
    Then I see "Delete Alan Turing?"
    When I press the "Yes" softkey
    Then I see "Contact deleted"
    And I do not see "Alan Turing"
    And the contacts are:
      | first name | last name |
      | Grace      | Hopper    |

  Scenario: A deletion outlasts a restart
    When I launch "Phonebook"
    And I highlight "Grace Hopper"
    And I choose "Delete contact" from the menu
    And I press the "Yes" softkey
    And I restart the phone
    Then I do not see "Alan Turing"
    When I launch "Phonebook"
    Then I see "Alan Turing"
    But I do not see "Grace Hopper"

  Scenario: Exit
    When I launch "Phonebook"
    And I press the "Exit" softkey
    Then the app exits with reason 0
