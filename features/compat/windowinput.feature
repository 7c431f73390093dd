Feature: WindowInputTest logs the events that the window server sends it

  Background:
    Given a "Nokia 5800" phone
    And I install the corpus program "windowinput"

  Scenario: Keys go down, give a code and come up
    When I launch "WindowInputTest.exe"
    Then the debug log contains "Focus gained!"
    When I press "Down"
    Then the debug log contains "Key down/up code 0 scancode 17"
    And the debug log contains "Key code 63498 scancode 17"

  Scenario: A drag is a press, moves and a release
    When I launch "WindowInputTest.exe"
    And I drag from 10, 20 to 110, 220
    Then the debug log contains "Pointer event type: 0, position (10, 20)"
    And the debug log contains "Pointer event type: 6, position (60, 120)"
    And the debug log contains "Pointer event type: 1, position (110, 220)"

  Scenario: It has the capability to capture a key
    When I launch "WindowInputTest.exe"
    Then the debug log contains "Key capture OK handle: 2"
