Feature: Nokia's Python makes calls and handles messages

  Background:
    Given I install the corpus program "python"
    And apps have all capabilities
    And the folder "E:/scripts" is a copy of "features/compat/python"
    And steps wait up to 30 seconds
    And these contacts:
      | first name | last name | mobile        |
      | Ada        | Lovelace  | +442079460001 |

  Scenario: telephone dials and hangs up
    When I launch "python_launcher.exe" with arguments "E:\scripts\telephone-dial.py"
    Then the phone is calling "+442079460001"
    And I see "Ada Lovelace"
    When the other party answers
    Then the phone is in a call with "+442079460001"
    And the app exits with reason 0
    And the file "C:/result.txt" includes "states: [2, 5, 6, 8, 1]"
    And the event log is:
      | type | direction | remote party | duration |
      | call | outgoing  | Ada Lovelace | 10       |

  Scenario: telephone hears that the other party is busy
    When I launch "python_launcher.exe" with arguments "E:\scripts\telephone-dial.py"
    And the other party is busy
    Then the app exits with reason 0
    And the file "C:/result.txt" includes "states: [2, 8, 1]"

  Scenario: telephone answers
    When I launch "python_launcher.exe" with arguments "E:\scripts\telephone-answer.py"
    And I receive a call from "+442079460002"
    Then the phone is in a call with "+442079460002"
    When 20 seconds pass
    And the other party hangs up
    Then the app exits with reason 0
    And the file "C:/result.txt" includes "ringing: +442079460002"
    And the event log is:
      | direction | number        | duration |
      | incoming  | +442079460002 | 20       |

  Scenario: sysinfo
    Given the IMEI is "490154203237518"
    And the battery is at 40%
    And the signal has 3 bars
    When I launch "python_launcher.exe" with arguments "E:\scripts\phone-facts.py"
    Then the app exits with reason 0
    And the file "C:/result.txt" contains:
      """
      imei: 490154203237518
      battery: 40
      signal: 3 88
      screen: (240, 320)
      profile: general normal
      memory: 67108864 16777216
      """

  Scenario: messaging sends
    When I launch "python_launcher.exe" with arguments "E:\scripts\send-sms.py"
    Then an SMS is sent to "+442079460001" saying "Café at one?"
    And the app exits with reason 0
    And the file "C:/result.txt" includes "stages: [0, 1, 2, 3, 4]"
    And the messages are:
      | folder | number        | text         |
      | sent   | +442079460001 | Café at one? |
    And the event log is:
      | type | direction | remote party | status |
      | sms  | outgoing  | Ada Lovelace | Sent   |

  Scenario: messaging fails without coverage
    Given the phone has no coverage
    When I launch "python_launcher.exe" with arguments "E:\scripts\send-sms.py"
    Then the app exits with reason 0
    And the file "C:/result.txt" includes "stages: [0, 1, 2, 6]"
    And no SMS has been sent
    And the messages are:
      | folder |
      | outbox |

  Scenario: inbox reads, is told of a new message, and edits
    Given the clock is set to "2007-06-15 09:30"
    And these messages:
      | folder | number        | text   | unread | time             |
      | inbox  | +442079460002 | Oldest | no     | 2007-06-14 08:00 |
      | inbox  | +442079460001 | Later  | yes    | 2007-06-14 09:00 |
      | sent   | +442079460001 | Reply  | no     | 2007-06-14 10:00 |
    When I launch "python_launcher.exe" with arguments "E:\scripts\read-inbox.py"
    And I receive an SMS from "MyBank" saying "Your code is 1234"
    Then the app exits with reason 0
    And the file "C:/result.txt" contains:
      """
      stored: Ada Lovelace u'Later' 1 1181811600
      stored: +442079460002 u'Oldest' 0 1181808000
      sent: 1
      new: MyBank u'Your code is 1234' 1 1181899800
      """
    And the messages are:
      | folder | text              | unread |
      | inbox  | Your code is 1234 | no     |
      | inbox  | Later             | yes    |
      | sent   | Reply             | no     |
    And the event log is:
      | type | direction | number | subject           |
      | sms  | incoming  | MyBank | Your code is 1234 |
