Feature: cmdreversing, which prints its command line and process parameters

  Scenario: It gets its arguments, and no parameters
    Given I install the corpus program "cmdreversing"
    When I launch "CmdReversing.exe" with arguments "one two"
    Then the console shows "Command line length = 7, msg = one two"
    And the console shows "Slot 0: empty"
    And the console shows "Slot 15: empty"
    When I press "Select"
    Then the app exits with reason 0
