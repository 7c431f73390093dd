Feature: S60DriveCleanser, which overwrites the free space of a drive

  Background:
    Given these contacts:
      | first name | last name | mobile        |
      | Ada        | Lovelace  | +442079460001 |
    And I install the corpus program "drivecleanser"
    And I launch "S60DriveCleanser_0x20027916.exe"

  Scenario: The main screen
    Then I see "Phone Memory"
    And I see "512.00 MB of 512.00 MB is free"

  Scenario: It gets the foreground back after a call
    When I receive a call from "+442079460001"
    Then I do not see "Phone Memory"
    When the other party hangs up
    Then I see "Phone Memory"

  Scenario: It tells a friend about itself through send-as, which asks first
    When I choose "Inform friend" from the menu
    And I press "LeftSoftkey"
    And I select "Search contact"
    And I select "Lovelace Ada"
    Then I see "Send message to +442079460001?"
    And no SMS has been sent
    When I press the "Yes" softkey
    Then an SMS is sent to "+442079460001"
