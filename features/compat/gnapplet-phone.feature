Feature: gnapplet answers a PC over Bluetooth about the telephone and its messages

  Frames are as in gnapplet.feature. Their types here are 01 identity, 03 network, 04 power and 06 messages.

  Background:
    Given a "Nokia 7650" phone
    And the clock is set to "2007-06-12 10:00"
    And the IMEI is "490154203237518"
    And the battery is at 42%
    And I install the corpus program "gnapplet"
    And these Bluetooth devices:
      | name | class    | paired |
      | PC   | computer | yes    |
    And I launch "gnapplet"
    And the Bluetooth device "PC" connects to channel 14

  Scenario: It tells the IMEI, the network, the signal and the battery
    When the Bluetooth device "PC" sends the bytes "5a00 0002 0100 0001 5b03"
    Then the Bluetooth device "PC" receives the bytes "000f 0034 0039 0030 0031 0035 0034 0032 0030 0033 0032 0033 0037 0035 0031 0038"
    # Cell 1 of area 1, on the network "001 01"
    When the Bluetooth device "PC" sends the bytes "5a00 0002 0300 0001 5903"
    Then the Bluetooth device "PC" receives the bytes "5a00 0017 0300 0002 0000 0001 0001 0000 0600 3000 3000 3100 2000 3000 3100 4f15"
    # 100 per cent
    When the Bluetooth device "PC" sends the bytes "5a00 0002 0300 0003 5901"
    Then the Bluetooth device "PC" receives the bytes "5a00 0005 0300 0004 0000 6400 3d01"
    # 42 per cent, on the battery
    When the Bluetooth device "PC" sends the bytes "5a00 0002 0400 0001 5e03"
    Then the Bluetooth device "PC" receives the bytes "5a00 0006 0400 0002 0000 2a02 7406"

  Scenario: It reads a message as a PDU, and deletes it
    Given I receive an SMS from "+447700900001" saying "hellohello"
    # The Inbox has one, 00100001
    When the Bluetooth device "PC" sends the bytes "5a00 0004 0600 0003 000c 5c0b"
    Then the Bluetooth device "PC" receives the bytes "5a00 000e 0600 0004 0000 000c 0000 0001 0010 0001 5c16"
    When the Bluetooth device "PC" sends the bytes "5a00 0008 0600 000b 000c 0010 0001 5c1e"
    Then the Bluetooth device "PC" receives the bytes "000c 0000 0001 0024 0791 4477 0009 0000 040c 9144 7700 0900 1000 0070 6021 0100 0000 0ae8 329b fd46 97d9 ec37"
    When the Bluetooth device "PC" sends the bytes "5a00 0008 0600 0011 000c 0010 0001 5c04"
    Then the Bluetooth device "PC" receives the bytes "5a00 0004 0600 0012 0000 5c16"
    And there are no messages

  Scenario: It sends a PDU
    When the Bluetooth device "PC" sends the bytes "5a00 0023 0600 000f 001f 0791 4477 0009 0000 1100 0c91 4477 0009 0020 0000 aa0a e832 9bfd 4697 d9ec 3700 37ad"
    Then the Bluetooth device "PC" receives the bytes "5a00 0004 0600 0010 0000 5c14"
    And an SMS is sent to "+447700900002" saying "hellohello"
    And the event log is:
      | type | direction | number        | status |
      | sms  | outgoing  | +447700900002 | Sent   |

  Scenario: It reads the SIM's service centre
    When the Bluetooth device "PC" sends the bytes "5a00 0004 0600 0015 0000 5c11"
    Then the Bluetooth device "PC" receives the bytes "000e 004d 0065 0073 0073 0061 0067 0065 0020 0063 0065 006e 0074 0072 0065"
    And the Bluetooth device "PC" receives the bytes "9100 0c00 3400 3400 3700 3700 3000 3000 3900 3000 3000 3000 3000 30"
