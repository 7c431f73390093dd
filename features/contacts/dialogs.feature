Feature: The phonebook's dialogs
  The picker shows each dialog's answer as its title, after "=".

  Background:
    Given these contacts:
      | first name | last name | mobile        | work phone    | email           |
      | Grace      | Hopper    | +447700900002 |               |                 |
      | Ada        | Lovelace  | +447700900001 | +442079460001 | ada@example.org |
      | Alan       | Turing    |               |               |                 |
    And I install "examples/contactlab/contactlab.sis"
    And I launch "Picker"

  Scenario: Fetching one entry
    When I choose "Pick one" from the menu
    Then the screen matches "picker-fetch-one"
    When I select "Lovelace Ada"
    Then I see "= Lovelace Ada"
    And the app leaks no memory

  Scenario: Typing narrows the list
    When I choose "Pick one" from the menu
    And I type "al"
    Then I see "Find: al"
    And I do not see "Lovelace Ada"
    When I press the "Select" softkey
    Then I see "= Turing Alan"

  Scenario: The list follows the database
    When I choose "Pick one" from the menu
    And these contacts:
      | first name | last name |
      | Charles    | Babbage   |
    Then I see "Babbage Charles"
    When I press "Select"
    Then I see "= Hopper Grace"

  Scenario: Cancelling
    When I choose "Pick one" from the menu
    And I press the "Cancel" softkey
    Then I see "= Nothing"

  Scenario: The app picks on a key of its own
    When I choose "Pick one" from the menu
    And I press "Call"
    Then I see "= Hopper Grace"

  Scenario: The app deletes a dialog that is open
    When I choose "Pick one" from the menu
    And I press "Left"
    Then I see "= Nothing"
    And the app leaks no memory

  Scenario: The app refuses a contact
    When I choose "Speed dial" from the menu
    And I select "Turing Alan"
    And I select "Hopper Grace"
    Then I see "Speed dial key"

  Scenario: The app limits how many are marked
    Given this contact:
      | name            |
      | Charles Babbage |
    When I choose "Pick several" from the menu
    And I select "Hopper Grace"
    And I select "Lovelace Ada"
    And I select "Turing Alan"
    And I select "Babbage Charles"
    And I press the "OK" softkey
    Then I see "= Hopper Grace, Lovelace Ada, Turing Alan"

  Scenario: Closing the app with a dialog open
    When I choose "Pick several" from the menu
    Then the app leaks no memory

  Scenario: Fetching several entries
    When I choose "Pick several" from the menu
    And I select "Turing Alan"
    And I select "Lovelace Ada"
    And I select "Hopper Grace"
    And I select "Lovelace Ada"
    Then the screen matches "picker-fetch-several"
    When I press the "OK" softkey
    Then I see "= Hopper Grace, Turing Alan"
    And the app leaks no memory

  Scenario: Selecting one of several numbers
    When I choose "Pick a number" from the menu
    And I select "Lovelace Ada"
    And I press "Down"
    Then the screen matches "picker-select-number"
    When I press "Call"
    Then I see "= +442079460001"
    And the app leaks no memory

  Scenario: A contact's only number is taken without asking
    When I choose "Pick a number" from the menu
    And I select "Hopper Grace"
    Then I see "= +447700900002"

  Scenario: A contact with no number
    When I choose "Pick a number" from the menu
    And I select "Turing Alan"
    Then I see "No number for Turing Alan"

  Scenario: Fetching a detail stays open until a contact has it
    When I choose "Pick an e-mail" from the menu
    And I select "Hopper Grace"
    Then I see "No such detail"
    When 5 seconds pass
    And I select "Lovelace Ada"
    Then I see "= ada@example.org"
    And the app leaks no memory

  Scenario: Editing a new contact
    When I choose "New" from the menu
    And I type "Babbage"
    And I press "Down"
    And I type "Charles"
    Then the screen matches "picker-editor"
    When I choose "Add detail" from the menu
    And I select "Birthday"
    And I type "26121791"
    And I press the "Done" softkey
    Then I see "= Saved"
    And the contacts include:
      | first name | last name | birthday   |
      | Charles    | Babbage   | 1791-12-26 |
    And the app leaks no memory

  Scenario: An empty contact is not added
    When I choose "New" from the menu
    And I press the "Done" softkey
    Then I see "= Nothing"
    And the contacts have not changed

  Scenario: Changing and deleting details of a contact
    When I choose "Edit" from the menu
    And I select "Hopper Grace"
    And I type "-Murray"
    And I press "Down" 2 times
    And I choose "Delete detail" from the menu
    And I press the "Yes" softkey
    And I press the "Done" softkey
    Then the contacts include:
      | first name | last name     | mobile |
      | Grace      | Hopper-Murray |        |
    And the app leaks no memory

  Scenario: Leaving the editor by Exit saves the contact
    When I choose "New" from the menu
    And I type "Babbage"
    And I choose "Exit" from the menu
    Then the app exits with reason 0
    And the contacts include:
      | last name |
      | Babbage   |

  Scenario: Saving a number as a new contact
    When I choose "Add to contacts > Create new" from the menu
    And I select "Mobile"
    And I type "Babbage"
    And I press the "Done" softkey
    Then I see "= Saved"
    And the contacts include:
      | last name | mobile        |
      | Babbage   | +447700900123 |
    And the app leaks no memory

  @out-of-memory
  Scenario: Saving a number to an existing contact
    When I choose "Add to contacts > Update existing" from the menu
    And I select "Turing Alan"
    And I select "Telephone"
    And I press the "Done" softkey
    Then the contacts include:
      | last name | phone         |
      | Turing    | +447700900123 |
    And the app leaks no memory

  Scenario: Assigning a speed dial that is taken
    Given speed dial 3 is set to the "mobile" of "Ada Lovelace"
    When I choose "Speed dial" from the menu
    And I select "Hopper Grace"
    Then the screen matches "picker-speed-dial"
    When I select "3 Lovelace Ada"
    And I press the "Yes" softkey
    Then speed dial 3 calls "+447700900002"
    And the app leaks no memory
