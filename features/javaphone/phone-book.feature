Feature: A phone book in Java, on the Nokia 9210

  Background:
    Given a "Nokia 9210" phone
    And I install "examples/javaphonebook/javaphonebook.sis"

  Scenario: It starts with an empty form, and closes
    When I launch "JavaPhoneBook"
    Then the command buttons are "Add Information", "Find Information", "Clear Fields" and "Close"
    And the screen matches "phone-book-empty"
    When I press the "Close" command button
    Then the app exits with reason 0

  Scenario: A record is added, cleared and found by the command buttons
    When I launch "JavaPhoneBook"
    And I type "Ada"
    And I select "Last name"
    And I type "Lovelace"
    And I select "Work phone"
    And I type "+442079460001"
    And I select "Home phone"
    And I type "+442079460002"
    And I select "Address"
    And I type "St James's Square"
    And I press the "Add Information" command button
    Then the screen matches "phone-book-added"
    And the contacts are:
      | first name | last name | work phone    | home phone    | company           |
      | Ada        | Lovelace  | +442079460001 | +442079460002 | St James's Square |
    When I press the "Clear Fields" command button
    Then the screen matches "phone-book-empty"
    When I select "Last name"
    And I type "Lovelace"
    And I press the "Find Information" command button
    Then the field "Work phone" is "+442079460001"
    And the screen matches "phone-book-found"
    And there is 1 contact

  Scenario: A record is added, cleared and found by the menu
    When I launch "JavaPhoneBook"
    And I type "Alan"
    And I select "Last name"
    And I type "Turing"
    And I press "Menu"
    Then the screen matches "phone-book-menu"
    When I press "Escape"
    And I choose "Main Menu > Add Information" from the menu
    Then the contacts are:
      | first name | last name |
      | Alan       | Turing    |
    When I choose "Main Menu > Clear Fields" from the menu
    Then the screen matches "phone-book-empty"
    When I select "Last name"
    And I type "Turing"
    And I choose "Main Menu > Find Information" from the menu
    Then I see "Found Alan Turing"

  Scenario: It finds a contact that a step has seeded, by a shortcut
    Given these contacts:
      | first name | last name | work phone    | home phone    | company           |
      | Alan       | Turing    | +442079460003 |               |                   |
      | Ada        | Lovelace  | +442079460001 | +442079460002 | St James's Square |
    When I launch "JavaPhoneBook"
    And I select "Last name"
    And I type "love"
    And I press "Ctrl+F"
    Then the screen matches "phone-book-found"

  Scenario: It adds nothing without a name, and says when it finds nobody
    When I launch "JavaPhoneBook"
    And I press the "Add Information" command button
    Then I see "Type a name first"
    And there are 0 contacts
    When I select "Last name"
    And I type "Babbage"
    And I press the "Find Information" command button
    Then I see "Nobody is called Babbage"

  Scenario: The telephone comes in front of it for a call
    When I launch "JavaPhoneBook"
    And I receive a call from "+442079460001"
    Then the title is "Telephone"
    When I press the "Reject" command button
    Then the title is "JavaPhoneBook"
