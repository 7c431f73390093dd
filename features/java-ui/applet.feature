Feature: An applet, written for the event model of Java 1.0

  Background:
    Given a "Nokia 9210" phone
    And I install "examples/applet/sketch.jar"

  Scenario: Its page gives it its size and parameters
    When I launch "sketch"
    Then I see "Sketching in 300 by 182"
    When I drag from 20, 20 to 120, 70
    And I press "Right" 3 times
    Then I see "At 150, 70"
    And the screen matches "applet"
    When I press the "Close" command button
    Then the console shows "Stopped with 14 points"
    And the app exits with reason 0

  Scenario: At its full size it scrolls
    When I launch "sketch"
    And I press the "Full size" command button
    And I press "PageDown"
    And I tap at 10, 181
    Then I see "At 10, 299"
    And the command buttons are "Fit to screen", "", "" and "Close"

  Scenario: Arguments replace what the page says
    When I launch "sketch" with arguments "ink=#0000ff height=100"
    Then I see "Sketching in 300 by 100"
    When I drag from 20, 20 to 120, 20
    Then the colour at 70, 20 is "#0000ff"

  Scenario: With no page it has the whole screen
    Given the file "C:/System/Apps/sketch/sketch.txt" contains:
      """
      -cp sketch.jar Sketch
      """
    When I launch "sketch"
    Then I see "Sketching in 540 by 182"
