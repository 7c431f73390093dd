Feature: Nokia's Python uses sockets

  Background:
    Given I install the corpus program "python"
    And apps have all capabilities
    And the folder "E:/scripts" is a copy of "features/compat/python"
    And steps wait up to 30 seconds
    And these Bluetooth devices:
      | name   | address           | channel | service name | in range |
      | Laptop | 00:11:22:33:44:55 |         |              | yes      |
      | Far    | 00:11:22:33:44:66 |         |              | no       |
      | GPS    | 00:11:22:33:44:77 | 4       | Position     | yes      |

  Scenario: The user picks a device, and the script talks to its service
    When I launch "python_launcher.exe" with arguments "E:\scripts\bluetooth-client.py"
    Then I see "Devices found:"
    And I do not see "Far"
    When I select "GPS"
    Then the Bluetooth device "GPS" receives "WHERE\r\n"
    When the Bluetooth device "GPS" sends "51.5,-0.1\n"
    Then the Bluetooth device "GPS" is not connected
    And the file "C:/result.txt" contains:
      """
      found: 00:11:22:33:44:77 {u'Position': 4}
      answer: '51.5,-0.1\n'
      """

  Scenario: A device connects to the script's service
    When I launch "python_launcher.exe" with arguments "E:\scripts\bluetooth-server.py"
    Then the phone offers the Bluetooth service "Shout"
    When the Bluetooth device "Laptop" connects
    And the Bluetooth device "Laptop" sends "hello"
    Then the Bluetooth device "Laptop" receives "HELLO"
    And the file "C:/result.txt" includes "client: 00:11:22:33:44:55"

  Scenario: The internet is out of reach
    When I launch "python_launcher.exe" with arguments "E:\scripts\internet.py"
    Then the app exits with reason 0
    And the file "C:/result.txt" includes "tcp: failed"
    And the file "C:/result.txt" includes "udp: failed"
    And the file "C:/result.txt" includes "name: failed"
