Feature: ProfileSwitcher, which despite its name has only an About box

  Background:
    Given I install the corpus program "profileswitcher"
    When I launch "ProfileSwitcher"

  Scenario: Read the About box
    When I choose "About" from the menu
    Then I see "ProfileSwitcher Version 0.1b.0"
    When I press the "OK" softkey
    Then the softkeys are "Options" and "Exit"
    And the app leaks no memory

  Scenario: Exit
    When I press the "Exit" softkey
    Then the app exits with reason 0
