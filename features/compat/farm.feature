Feature: Farm, a touch game that draws icons from MIF and MBM files

  Background:
    Given a "Nokia 5800" phone
    And I install the corpus program "farm"
    When I launch "Farm.exe"
    # Its menu slides in.
    And 2 seconds pass

  Scenario: A swipe swings a gate, and the game can be paused
    Then I see "Start!"
    When I tap at 180, 240
    Then I see "Level:1"
    And I do not see "Start!"
    And the colour at 179, 190 is "#b5b6b5"
    When I drag from 200, 195 to 150, 190
    Then the colour at 179, 190 is not "#b5b6b5"
    And I see "Timeout:88"
    When I tap at 330, 30
    Then I see "Resume"

  Scenario: It quits
    When I tap at 180, 400
    Then the app exits with reason 0
