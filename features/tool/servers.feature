@tool
Feature: What a failure says about a client and its server

  Background:
    Given a project with the counter example

  Scenario: A deadlock says who waits on what
    Given the project has "features/a.feature":
      """
      Feature: A
        Scenario: A
          Given I install "counter.sis"
          When I launch "counter.exe" with arguments "deadlock"
          Then the app exits with reason 0
      """
    When I run `epocuke test`
    Then it exits with 1
    And it prints:
      """
      Every thread is blocked and no timer is pending:
        counter.exe waits for the server "Counter" to answer message 4
        counterserver.exe waits for any request
      """

  Scenario: A refusal names the missing capability
    Given the project has "features/a.feature":
      """
      Feature: A
        Scenario: A
          Given I install "counter.sis"
          When I launch "counter.exe" with arguments "reset"
          Then the console shows "reset gave 0"
      """
    When I run `epocuke test`
    Then it exits with 1
    And it prints "WriteDeviceData"

  Scenario: A failed RTest check gives its line
    Given the project has "features/a.feature":
      """
      Feature: A
        Scenario: A
          Given I install "counter.sis"
          And the key 1 in repository 0xe0c0de10 is set to 7
          When I launch "counter.exe" with arguments "self-test"
      """
    When I run `epocuke test`
    Then it exits with 1
    And it prints "USER 84…src/demonstrations.cpp at line 1"
