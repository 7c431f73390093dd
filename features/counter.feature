Feature: A client and its server, in examples/counter

  Background:
    Given I install "examples/counter/counter.sis"

  Scenario: Two counters are sub-sessions of one session
    When I launch "counter.exe" with arguments "count"
    Then the console shows "first 105"
    And the console shows "second 107"
    And the console shows "the first is 105"
    And the console shows "too short -9"
    And the app exits with reason 0
    And the app leaks no memory
    And the process "counterserver.exe" is running
    And the server "Counter" has 0 sessions

  Scenario Outline: <what>
    When I launch "counter.exe" with arguments "<argument>"
    Then the console shows "<first>"
    And the console shows "<second>"
    And the app exits with reason 0

    Examples:
      | what                                      | argument | first      | second          |
      | An asynchronous request completes later   | notify   | pending 1  | changed to 101  |
      | A blind message arrives in its turn       | blind    | sent 0     | value 103       |
      | A session with no free slot is busy       | busy     | third -16  | synchronous 101 |

  Scenario: A request is cancelled
    When I launch "counter.exe" with arguments "cancel"
    Then the console shows "completed with -3"
    And the messages to the server "Counter" are:
      | function | result |
      | 0        | 0      |
      | 4        | -3     |
      | 5        | 0      |
      | 1        | 0      |

  Scenario: An auto-close sub-session takes its session with it
    When I launch "counter.exe" with arguments "auto-close"
    Then the console shows "the session's handle is now 0"
    And the server "Counter" has 2 sessions
    When I press "Select"
    Then the server "Counter" has 1 session

  Scenario: Handles pass in both directions
    When I launch "counter.exe" with arguments "share"
    Then the console shows "the chunk holds 100"
    And the app leaks no memory

  Scenario: The server refuses a client that needs a later version
    When I launch "counter.exe" with arguments "newer"
    Then the console shows "connecting gave -5"

  Scenario: The server refuses a client that lacks a capability
    When I launch "counter.exe" with arguments "reset"
    Then the console shows "reset gave -46"

  Scenario: The same client, with a developer certificate
    Given apps have all capabilities
    When I launch "counter.exe" with arguments "reset"
    Then the console shows "reset gave 0"

  Scenario: The server panics a client that misuses it
    When I launch "counter.exe" with arguments "misuse"
    Then the app panics with "Counter 2"
    And the server "Counter" has 0 sessions

  Scenario: The server dies under its client, and the next client starts it again
    When I launch "counter.exe" with arguments "watch"
    And I kill the server "Counter"
    Then the console shows "completed with -15"
    And the console shows "adding gave -15"
    And the server "Counter" is not running
    When I launch "counter.exe" with arguments "count"
    Then the console shows "first 105"

  Scenario: The server publishes each change as a property
    When I launch "counter.exe" with arguments "subscribe"
    And I launch "counter.exe" with arguments "blind"
    Then the console shows "published 103"
    And the property 1 in category 0xe0c0de10 is 103

  Scenario: A step sets the property
    When I launch "counter.exe" with arguments "subscribe"
    And the property 1 in category 0xe0c0de10 is set to 42
    Then the console shows "published 42"

  Scenario: Counters start at a setting from the package's repository
    Then the key 1 in repository 0xe0c0de10 is 100
    Given the key 1 in repository 0xe0c0de10 is set to 20
    When I launch "counter.exe" with arguments "count"
    Then the console shows "first 25"

  Scenario: An ECom plug-in from the package writes the value
    When I launch "counter.exe" with arguments "plug-in"
    Then the console shows "CXLIX"
    And the app leaks no memory

  Scenario: An RTest passes
    When I launch "counter.exe" with arguments "self-test"
    Then the debug log contains "SUCCESS"
    And the app exits with reason 0
