Feature: The phonebook on other phones

  Background:
    Given I install "examples/phonebook/phonebook.sis"
    And these contacts:
      | first name | last name | mobile        |
      | Ada        | Lovelace  | +442079460001 |

  Scenario Outline: The list on a <device>
    Given a "<device>" phone
    When I launch "Phonebook"
    Then the screen matches "one-contact"

    Examples:
      | device     |
      | Nokia E61  |
      | Nokia N95  |
      | Nokia 5800 |

  Scenario: A softkey can be tapped
    Given a "Nokia 5800" phone
    When I launch "Phonebook"
    And I tap at 60, 620
    Then I see "Add contact"
