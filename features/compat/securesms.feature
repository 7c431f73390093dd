Feature: SecureSMS, which encrypts short messages

  Background:
    Given I install the corpus program "securesms"
    And I launch "SecureSMS.exe"

  Scenario: The main screen
    Then I see "Send secure SMS"
    And I see "Key Exchange"
    And no SMS has been sent

  Scenario: It sends a message, encrypted
    When I press "Select"
    And I type "+442079460001"
    And I press "Down"
    And I type "Meet at noon"
    And I press "LeftSoftkey"
    And I type "secret"
    And I press "LeftSoftkey"
    Then an SMS is sent to "+442079460001"
    And the event log is:
      | type | direction | number        | status |
      | sms  | outgoing  | +442079460001 | Sent   |
    When I press the "Back" softkey
    And I press the "Exit" softkey
    Then the app exits with reason 0

  Scenario: It leaves an ordinary message in the inbox
    When I receive an SMS from "+442079460001" saying "Lunch at one"
    Then the messages are:
      | folder | text         |
      | inbox  | Lunch at one |
