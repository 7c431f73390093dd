Feature: FlashSMS, which sends messages that appear at once on the other phone

  Background:
    Given a "Nokia 6600" phone
    And I install the corpus program "flashsms"
    And these contacts:
      | first name | last name | mobile        | home phone    |
      | Ada        | Lovelace  | +447700900001 | +442079460001 |
      | Alan       | Turing    | +447700900002 |               |
    And I launch "FlashSMS"
    And 10 seconds pass

  Scenario: It sends a message to a number that is typed in
    When I choose "New SMS" from the menu
    And I type "Look up"
    And I choose "Send" from the menu
    And I type "+447700900009"
    And I press the "OK" softkey
    Then an SMS is sent to "+447700900009" saying "Look up"
    And the event log is:
      | type | direction | number        | status |
      | sms  | outgoing  | +447700900009 | Sent   |

  Scenario: It sends a message to contacts that are picked from the phonebook
    # It offers the phonebook only after a code, which its published source works out from the IMEI.
    When I choose "Donate" from the menu
    Then I see "wnZPo49w"
    When I type "wsVihQ4u"
    And I press the "OK" softkey
    And I choose "New SMS" from the menu
    And I type "Tea at four"
    And I choose "Send" from the menu
    Then I see "Turing Alan"
    When I select "Lovelace Ada"
    And I press the "OK" softkey
    Then I see "+442079460001"
    When I press the "Select" softkey
    Then an SMS is sent to "+447700900001" saying "Tea at four"
    And the messages are:
      | folder | number        | text        |
      | sent   | +447700900001 | Tea at four |
