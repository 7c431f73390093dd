Feature: NFlashTorch uses the camera's flash as a torch

  Background:
    Given a "Nokia N95" phone
    And I install the corpus program "torch"

  Scenario: The light comes on as it starts, and stays on
    When I launch "NFlashTorch"
    Then the camera light is on
    When 1 minute passes
    Then the camera light is on
    And 0 photos have been taken

  Scenario: It is turned off and on again
    When I launch "NFlashTorch"
    And I choose "Turn Off" from the menu
    Then the camera light is off
    And the camera is off
    When I choose "Turn On" from the menu
    Then the camera light is on

  Scenario: The light goes out with the app
    When I launch "NFlashTorch"
    And I press the "Exit" softkey
    Then the app exits with reason 0
    And the camera is off

  Scenario: It loses the camera to another app
    When I launch "NFlashTorch"
    And another app is using the camera
    Then the camera light is off
    And the app is running
