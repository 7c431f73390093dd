Feature: A Java app uses the calendar, calls, datagrams and a serial port

  Background:
    Given a "Nokia 9210" phone
    And the time zone is "Europe/Helsinki"
    And the clock is set to "2002-08-05 09:00"
    And I install "examples/secretary/secretary.sis"
    And these contacts:
      | first name | last name | mobile        |
      | Ada        | Lovelace  | +442079460001 |
    And these calendar entries:
      | summary | start            | end              | repeat |
      | Lunch   | 2002-08-05 12:00 | 2002-08-05 13:00 |        |
      | Standup | 2002-07-01 09:30 | 2002-07-01 09:45 | weekly |
      | Sauna   | 2002-08-06 18:00 | 2002-08-06 19:00 |        |
    When I launch "Secretary"
    Then the console shows "At your service"

  Scenario: It reads the diary to whoever asks by SMS
    When I receive an SMS from "+442079460002" saying "today"
    Then an SMS is sent to "+442079460002" saying "Standup, Lunch"
    And there are no messages
    And the event log is:
      | type | direction |
      | sms  | outgoing  |
      | sms  | incoming  |

  Scenario: Its answer fails if the network goes
    When I receive an SMS from "+442079460002" saying "today"
    And the phone has no coverage
    Then the console shows "Could not answer: The network is out of reach"
    And no SMS has been sent
    And there are no messages

  Scenario: It books an appointment that is ordered by UDP, and the alarm goes off
    Then no datagram has been sent
    When I receive a datagram on port 5000 from "192.0.2.1:4000" saying "book 14:30 Dentist"
    Then a datagram is sent to "192.0.2.1:4000" saying "Booked"
    And the calendar includes:
      | summary | start            | end              | alarm             |
      | Dentist | 2002-08-05 14:30 | 2002-08-05 15:30 | 10 minutes before |
    When the host "192.0.2.1:4000" replies "today"
    Then a datagram is sent to "192.0.2.1:4000" saying "Standup, Lunch, Dentist"
    When 321 minutes pass
    Then the alarm "Dentist" is ringing

  Scenario: It places a call that is ordered over the cable
    Then the serial port "COMM::0" is open at "19200 8N1"
    When the serial device on "COMM::0" sends "call "
    And the serial device on "COMM::0" sends "lovelace\n"
    Then the serial device on "COMM::0" receives "Calling +442079460001\r\n"
    When the other party answers
    Then the phone is in a call with "+442079460001"
    And I see "Ada Lovelace"
    When 30 seconds pass
    And the other party hangs up
    Then the console shows "The call is over"
    And the event log is:
      | type | direction | duration |
      | call | outgoing  | 30       |

  Scenario: It hears that the line is engaged
    When the serial device on "COMM::0" sends "call Ada\n"
    And the other party is busy
    Then the console shows "The line is engaged"

  Scenario: It cannot call without coverage
    When the phone has no coverage
    And the serial device on "COMM::0" sends "call Ada\n"
    Then the serial device on "COMM::0" receives "Sorry: There is no service"

  Scenario: It answers a call
    When I receive a call from "+442079460002"
    Then the phone is in a call with "+442079460002"

  Scenario: During a meeting it turns a call away, and says why
    When 35 minutes pass
    And I receive a call from "+442079460002"
    Then an SMS is sent to "+442079460002" saying "Busy with Standup"
    And the event log includes:
      | type | direction | duration |
      | call | incoming  | 0        |

  Scenario: It gives the port up when the cable is pulled
    When the serial device on "COMM::0" drops "DSR"
    Then the serial port "COMM::0" is closed
    And the console shows "The cable is out"

  Scenario: Bytes pass as they are
    When I receive a datagram on port 5000 from "example.org:7" with the bytes "00 ff"
    Then a datagram is sent to "example.org:7" with the bytes "50 61 72 64 6f 6e 3f"
    When the serial device on "COMM::0" sends the bytes "ff 0a"
    Then the serial device on "COMM::0" receives the bytes "3f 0d 0a"
