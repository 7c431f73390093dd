Feature: gnapplet answers a PC over Bluetooth with the phone's contacts, agenda and call log

  A frame is 5a, 00, the length of its message, its type (02 phonebook, 07 calendar, 08 clock), 00, the message, and two
  bytes of checksum. A request begins with its code; the answer with the next code and an error number. Texts are UTF-16.

  Background:
    Given a "Nokia 7650" phone
    And the time zone is "Europe/Helsinki"
    And the clock is set to "2007-06-12 10:00"
    And I install the corpus program "gnapplet"
    And these Bluetooth devices:
      | name | class    | paired |
      | PC   | computer | yes    |
    And these contacts:
      | first name | last name | mobile | email |
      | Ada        | Byron     | +44201 | a@b.c |
      | Zoë        |           |        |       |
    And these calendar entries:
      | type        | summary | start            | end              | location | repeat | alarm             | priority |
      | appointment | Tea     | 2007-06-15 09:30 | 2007-06-15 10:00 | Inn      | weekly | 15 minutes before |          |
      | to-do       | Tax     |                  |                  |          |        |                   | 2        |
      | event       | Fair    | 2007-06-20       | 2007-06-22       |          |        |                   |          |
      | anniversary | Bo      | 1985-12-10       |                  |          | yearly |                   |          |
    And these log events:
      | type | direction | number | time                |
      | call | missed    | 111    | 2007-06-10 08:00:30 |
      | call | outgoing  | 222    | 2007-06-11 09:15:30 |
      | call | missed    | 333    | 2007-06-11 18:45:30 |
    And I launch "gnapplet"
    And the Bluetooth device "PC" connects to channel 14

  Scenario: It reads the contacts
    # The status of the phone's memory: 2 used
    When the Bluetooth device "PC" sends the bytes "5a00 0004 0200 0007 0000 5803"
    Then the Bluetooth device "PC" receives the bytes "5a00 000e 0200 0008 0000 0000 0000 0002 0000 fffe a7fa"
    # Contact 1: "Byron Ada", a mobile and an email
    When the Bluetooth device "PC" sends the bytes "5a00 0008 0200 0001 0000 0000 0001 5808"
    Then the Bluetooth device "PC" receives the bytes "5a00 0040 0200 0002 0000 0003 0007 0000 0009 0042 0079 0072 006f 006e 0020 0041 0064 0061 000b 0003 0006 002b 0034 0034 0032 0030 0031 0008 0000 0005 0061 0040 0062 002e 0063 5876"
    # The first by its iterator, and then the next: contact 2, "Zoë"
    When the Bluetooth device "PC" sends the bytes "5a00 0006 0200 000b 0000 0001 580c"
    Then the Bluetooth device "PC" receives the bytes "5a00 0042 0200 000c 0000 0001 0003 0007 0000 0009 0042 0079 0072 006f 006e 0020 0041 0064 0061 000b 0003 0006 002b 0034 0034 0032 0030 0031 0008 0000 0005 0061 0040 0062 002e 0063 587b"
    When the Bluetooth device "PC" sends the bytes "5a00 0006 0200 000b 0000 0000 580d"
    Then the Bluetooth device "PC" receives the bytes "5a00 0014 0200 000c 0000 0002 0001 0007 0000 0003 005a 006f 00eb 58c1"
    # Contact 9: an empty location
    When the Bluetooth device "PC" sends the bytes "5a00 0008 0200 0001 0000 0000 0009 5800"
    Then the Bluetooth device "PC" receives the bytes "5a00 0004 0200 0002 0012 5814"

  Scenario: It adds and deletes contacts
    # "Li Mei" with the work number 555 becomes contact 3
    When the Bluetooth device "PC" sends the bytes "5a00 0028 0200 0003 0000 0000 0063 0002 0007 0000 0006 004c 0069 0020 004d 0065 0069 000b 0006 0003 0035 0035 0035 5834"
    Then the Bluetooth device "PC" receives the bytes "5a00 000a 0200 0004 0000 0000 0000 0003 580d"
    # Delete contact 2
    When the Bluetooth device "PC" sends the bytes "5a00 0008 0200 0005 0000 0000 0002 580f"
    Then the Bluetooth device "PC" receives the bytes "5a00 000a 0200 0006 0000 0000 0000 0002 580e"
    And the contacts are:
      | first name | last name | work phone |
      | Ada        | Byron     |            |
      | Mei        | Li        | 555        |

  Scenario: It reads the agenda
    # Note 1: a meeting, its start, end and alarm, "Tea" at "Inn", every 168 hours
    When the Bluetooth device "PC" sends the bytes "5a00 0006 0700 0001 0000 0001 5d06"
    Then the Bluetooth device "PC" receives the bytes "5a00 0032 0700 0002 0000 0000 0001 0107 d706 0f09 1e00 07d7 060f 0a00 0007 d706 0f09 0f00 0003 0054 0065 0061 0000 0003 0049 006e 006e 00a8 4658"
    # Note 2: a memo from the 20th to the 21st, "Fair"
    When the Bluetooth device "PC" sends the bytes "5a00 0006 0700 0001 0000 0002 5d05"
    Then the Bluetooth device "PC" receives the bytes "5a00 002e 0700 0002 0000 0000 0002 0807 d706 1400 0000 07d7 0615 0000 0000 0001 0100 0000 0004 0046 0061 0069 0072 0000 0000 0000 96d4"
    # Note 3: a birthday, "Bo", yearly
    When the Bluetooth device "PC" sends the bytes "5a00 0006 0700 0001 0000 0003 5d04"
    Then the Bluetooth device "PC" receives the bytes "5a00 002a 0700 0002 0000 0000 0003 0407 c10c 0a00 0000 0000 0101 0000 0000 0001 0100 0000 0002 0042 006f 0000 0000 ffff 6df0"
    # Note 4: an invalid location
    When the Bluetooth device "PC" sends the bytes "5a00 0006 0700 0001 0000 0004 5d03"
    Then the Bluetooth device "PC" receives the bytes "5a00 0004 0700 0002 0010 5d16"
    # To-do 1: "Tax", of priority 2
    When the Bluetooth device "PC" sends the bytes "5a00 0006 0700 0007 0000 0001 5d00"
    Then the Bluetooth device "PC" receives the bytes "5a00 0011 0700 0008 0000 0000 0001 0003 0054 0061 0078 0200 5f56"

  Scenario: It changes the agenda
    # A new meeting, "Gym" at "Hall", every 336 hours with an alarm
    When the Bluetooth device "PC" sends the bytes "5a00 0032 0700 0003 0000 0000 0107 d706 1312 0000 07d7 0613 1300 0007 d706 1311 1e00 0003 0047 0079 006d 0000 0004 0048 0061 006c 006c 0150 51db"
    Then the Bluetooth device "PC" receives the bytes "5a00 0008 0700 0004 0000 0000 0000 5d0c"
    # To-do 1 becomes "VAT", of priority 1
    When the Bluetooth device "PC" sends the bytes "5a00 000f 0700 0009 0000 0001 0003 0056 0041 0054 0100 5c47"
    Then the Bluetooth device "PC" receives the bytes "5a00 0008 0700 000a 0000 0000 0001 5d03"
    # Delete note 2
    When the Bluetooth device "PC" sends the bytes "5a00 0006 0700 0005 0000 0002 5d01"
    Then the Bluetooth device "PC" receives the bytes "5a00 0008 0700 0006 0000 0000 0002 5d0c"
    And the calendar entries are:
      | type        | summary | start            | location | repeat        | alarm             | priority |
      | appointment | Tea     | 2007-06-15 09:30 | Inn      | weekly        | 15 minutes before |          |
      | to-do       | VAT     |                  |          |               |                   | 1        |
      | anniversary | Bo      | 1985-12-10       |          | yearly        |                   |          |
      | appointment | Gym     | 2007-06-19 18:00 | Hall     | every 2 weeks | 30 minutes before |          |

  Scenario: It reads the call log, newest first, and deletes from it
    The log keeps universal time. gnapplet adds the difference between two readings of the clock, home and then
    universal, which is a moment short of three hours.

    # The status of the missed calls: 2
    When the Bluetooth device "PC" sends the bytes "5a00 0004 0200 0007 0007 5804"
    Then the Bluetooth device "PC" receives the bytes "5a00 000e 0200 0008 0000 0007 0000 0002 0000 0000 5803"
    # Missed call 1: from 333, on the 11th at 18:45:29
    When the Bluetooth device "PC" sends the bytes "5a00 0008 0200 0001 0007 0000 0001 580f"
    Then the Bluetooth device "PC" receives the bytes "5a00 0023 0200 0002 0000 0003 0007 0000 0000 000b 000a 0003 0033 0033 0033 0013 0000 07d7 060b 122d 1d00 56f6"
    # Missed call 2: from 111, on the 10th at 8:00:29
    When the Bluetooth device "PC" sends the bytes "5a00 0008 0200 0001 0007 0000 0002 580c"
    Then the Bluetooth device "PC" receives the bytes "5a00 0023 0200 0002 0000 0003 0007 0000 0000 000b 000a 0003 0031 0031 0031 0013 0000 07d7 060a 0800 1d00 4cd8"
    # Dialled call 1: to 222, on the 11th at 9:15:29
    When the Bluetooth device "PC" sends the bytes "5a00 0008 0200 0001 0005 0000 0001 580d"
    Then the Bluetooth device "PC" receives the bytes "5a00 0023 0200 0002 0000 0003 0007 0000 0000 000b 000a 0003 0032 0032 0032 0013 0000 07d7 060b 090f 1d00 4dd5"
    # Received call 1: an empty location
    When the Bluetooth device "PC" sends the bytes "5a00 0008 0200 0001 0006 0000 0001 580e"
    Then the Bluetooth device "PC" receives the bytes "5a00 0004 0200 0002 0012 5814"
    # Delete missed call 2
    When the Bluetooth device "PC" sends the bytes "5a00 0008 0200 0005 0007 0000 0002 5808"
    Then the Bluetooth device "PC" receives the bytes "5a00 000a 0200 0006 0000 0007 0000 0002 5809"
    And the event log is:
      | number |
      | 333    |
      | 222    |

  Scenario: It sets the alarm clock, and reads it back
    # On, at 7:30
    When the Bluetooth device "PC" sends the bytes "5a00 000a 0800 0007 0107 d706 0d07 1e00 970b"
    Then the Bluetooth device "PC" receives the bytes "5a00 0004 0800 0008 0000 520c"
    # It is on, for the 13th at 7:30
    When the Bluetooth device "PC" sends the bytes "5a00 0002 0800 0005 5207"
    Then the Bluetooth device "PC" receives the bytes "5a00 000c 0800 0006 0000 0107 d706 0d07 1e00 970c"
    And these alarms are set:
      | message | time             |
      |         | 2007-06-13 07:30 |
      | Tea     | 2007-06-15 09:15 |
