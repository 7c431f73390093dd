Feature: Elastic animates a graph that can be dragged

  Background:
    Given a "Nokia 5800" phone
    And I install the corpus program "elastic"
    When I launch "Elastic"

  Scenario: Its labels are drawn off screen and copied to the window
    Then I see "Two"
    And I see "Seven"
    And the colour at 2, 100 is "#aaaaaa"

  Scenario: The fixed node stays where it is dragged to
    When 1 second passes
    And I drag from 320, 150 to 60, 130
    And 1 second passes
    Then the colour at 60, 124 is "#008080"

  Scenario: It exits
    When I press the "Exit" softkey
    Then the app exits with reason 0
