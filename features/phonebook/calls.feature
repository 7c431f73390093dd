Feature: The phonebook's recent calls

  Background:
    Given the clock is set to "2007-06-15 09:30"
    And I install "examples/phonebook/phonebook.sis"
    And these contacts:
      | first name | last name | mobile        |
      | Ada        | Lovelace  | +442079460001 |

  Scenario: Calls are listed by name where the number is known
    Given these log events:
      | type | direction | number        | time             |
      | call | incoming  | +441619460002 | 2007-06-15 08:00 |
    When I miss a call from "+442079460001"
    And I launch "Phonebook"
    And I choose "Recent calls" from the menu
    Then I see "Ada Lovelace"
    And I see "+441619460002"
    And the screen matches "recent-calls"

  Scenario: Log a call
    When I launch "Phonebook"
    And I choose "Log a call" from the menu
    Then I see "Call logged"
    And the event log is:
      | type | direction | number        | time             |
      | call | outgoing  | +442079460001 | 2007-06-15 09:30 |
