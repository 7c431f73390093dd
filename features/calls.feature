Feature: Calls and messages, played from outside the phone

  Background:
    Given these contacts:
      | first name | last name | mobile        |
      | Ada        | Lovelace  | +442079460001 |
    And I install "examples/faulty/faulty.sis"
    And I launch "faulty.exe"

  Scenario: A call takes the foreground, and gives it back
    When I receive a call from "+442079460001"
    Then the phone is ringing
    And I see "Ada Lovelace"
    And I do not see "Options"
    And the screen matches "incoming-call"
    When I press "Call"
    Then the phone is in a call with "+44 20 7946 0001"
    When 75 seconds pass
    And I press "End"
    Then there is no call
    And I see "Options"
    And the event log is:
      | direction | remote party | duration |
      | incoming  | Ada Lovelace | 75       |

  Scenario: Calls that nobody answers
    When I receive a call from ""
    Then I see "Private number"
    When 1 minute passes
    And I receive a call from "+442079460002"
    And I reject the call
    And I call "+442079460003"
    And the other party is busy
    Then the event log is:
      | direction | number        | duration |
      | outgoing  | +442079460003 | 0        |
      | incoming  | +442079460002 | 0        |
      | missed    |               | 0        |

  Scenario: A second call waits, and losing coverage ends both
    When I call "+442079460001"
    And the other party answers
    And I receive a call from "+442079460002"
    And I answer the call
    Then the phone is holding a call with "+442079460001"
    And the phone is in a call with "+442079460002"
    Given the phone has no coverage
    Then there is no call
    And there are 2 log events

  Scenario: A message arrives, and outlasts a restart
    When I receive an SMS from "+442079460001" saying "Lunch at one"
    And I restart the phone
    Then the messages are:
      | folder | number        | text         | unread |
      | inbox  | +442079460001 | Lunch at one | yes    |
    And the event log is:
      | type | direction | remote party | subject      |
      | sms  | incoming  | Ada Lovelace | Lunch at one |
    And no SMS has been sent
