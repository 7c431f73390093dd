@tool
Feature: Java at the command line

  Background:
    Given a project with the Java test programs

  Scenario: A JAR is run on the phone that has Java
    When I run `epocuke run tests.jar --args "phone.Cases exit" --json`
    Then it exits with 0
    And its JSON has:
      | outcome    | "exited"     |
      | exitReason | 3            |
      | device     | "Nokia 9210" |

  Scenario: An uncaught exception is a failure
    When I run `epocuke run tests.jar --args "phone.Cases failInThread"`
    Then it exits with 1
    And it prints "did not catch java.lang.IllegalStateException: outer…run(Cases.java:"

  Scenario: A deadlock is shown when the time is up
    When I run `epocuke run tests.jar --args "phone.Cases deadlock"`
    Then it prints "Every thread is blocked…waits for the lock of a"

  Scenario: What a JAR can start, and what it lacks
    When I run `epocuke inspect tests.jar`
    Then it exits with 0
    And it prints "Java classes (nothing missing of what they use)…can start phone.Cases"

  Scenario: The API to compile against
    When I run `epocuke javastubs`
    Then it exits with 0
    And the project has the file "personaljava-api.jar"
