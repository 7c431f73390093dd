@tool
Feature: Reports, in one run or in shards

  Background:
    Given a project with the phonebook example
    And the project has "features/book.feature":
      """
      Feature: Book <b>
        Scenario Outline: With <name>
          Given I install "phonebook.sis"
          And these contacts:
            | first name | mobile |
            | <name>     | 1815   |
          When I launch "Phonebook"
          And I choose "Log a call" from the menu
          Then I see "<seen>"
          And the screen matches "<golden>"

          Examples:
            | name     | seen        | golden |
            | Ada      | Call logged | ada    |
            | Alan     | Call logged | alan   |
            | Grace    | Call logged | grace  |
            | <script> | Nobody      | script |
      """
    And I run `epocuke test --name Ada --update-snapshots=missing`

  Scenario: Three shards merge to the same report as one run
    When I run `epocuke test`
    And I copy "reports/index.html" to "one.html"
    And I copy "reports/results.json" to "one.json"
    Then "reports/junit.xml" holds:
      """
      <testsuites name="epocuke" tests="4" failures="3"…
      <testcase classname="Book &lt;b&gt;" name="With &lt;script&gt;"…<failure type="failed" message="Not on screen
      """
    And "reports/index.html" holds:
      """
      file added…phonebook.exe…contact added…Ada…log added…1815
      """
    When I remove "reports"
    And I run `epocuke test --shard 1/3`
    And I run `epocuke test --shard 2/3 --reports elsewhere`
    And I run `epocuke test --shard 3/3`
    And I run `epocuke report reports elsewhere`
    Then it exits with 1
    And "reports/index.html" is the same as "one.html"
    And "reports/results.json" has the same results as "one.json"
    When I run `epocuke approve`
    Then it prints "Approved snapshots/nokia-n73/alan.png…Approved snapshots/nokia-n73/grace.png"

  Scenario: A run replaces its own files and no others
    Given the project has "reports/screens/mine.png":
      """
      mine
      """
    When I run `epocuke test`
    Then the project has the file "reports/candidates/nokia-n73/alan.png"
    When I run `epocuke test --name Ada`
    Then the project has no "reports/candidates"
    And the project has no "reports/failures"
    But the project has the file "reports/screens/mine.png"

  Scenario: A missing shard is not passed over
    When I run `epocuke test --shard 1/4`
    And I run `epocuke report`
    Then it exits with 1
    And it prints "no results from shard 2, 3, 4"
