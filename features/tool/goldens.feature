@tool
Feature: Goldens from the first run to their removal

  Background:
    Given a project with the phonebook example
    And the project has "features/book.feature":
      """
      Feature: Book
        Background:
          Given I install "phonebook.sis"
          And these contacts:
            | first name |
            | Ada        |
          When I launch "Phonebook"

        Scenario: List and menu
          Then the screen matches "list"
          And the control tree matches "list"
          When I press "LeftSoftkey"
          Then the screen matches "menu"

        Scenario: Parts
          Then the screen matches "frame" except for "list"
          And the area "softkeys" matches "softkeys"
      """

  Scenario: Missing goldens fail, and one run leaves a candidate for each
    When I run `epocuke test`
    Then it exits with 1
    And it prints "There is no golden snapshots/nokia-n73/list.png yet.…5 goldens to review"
    And the project has no "snapshots"
    When I run `epocuke approve menu`
    Then it prints "Approved snapshots/nokia-n73/menu.png"
    And the project has no "snapshots/nokia-n73/list.png"
    When I run `epocuke approve`
    And I run `epocuke test`
    Then it exits with 0

  Scenario: A change fails wherever it is neither masked, cropped out nor tolerated
    Given I run `epocuke test --update-snapshots=missing`
    When I change "Ada " to "Ada." in "features/book.feature"
    And I run `epocuke test --update-snapshots=missing`
    Then it prints "✓ Book › Parts…Not as in snapshots/nokia-n73/list.png: … pixels differ."
    And the project has the file "reports/failures/book/list-and-menu/diff.png"
    When I change "screen matches \"list\"" to "screen matches \"list\" within 100 pixels" in "features/book.feature"
    And I run `epocuke test`
    Then it prints:
      """
      Not as in snapshots/nokia-n73/list.txt: the lines differ:…
      -  > "Ada"
      +  > "Ada."
      """
    When I run `epocuke test --update-snapshots=changed`
    And I run `epocuke test`
    Then it exits with 0

  Scenario: An obsolete golden is reported only by a whole run, and removed only on request
    Given I run `epocuke test --update-snapshots=all`
    And I copy "snapshots/nokia-n73/list.png" to "snapshots/nokia-n73/old.png"
    When I run `epocuke test --name Parts`
    Then it does not print "obsolete"
    When I run `epocuke test features/book.feature:9`
    Then it does not print "obsolete"
    When I run `epocuke test --update-snapshots=all`
    Then it exits with 0
    And it prints "1 obsolete golden…snapshots/nokia-n73/old.png"
    When I run `epocuke approve`
    Then the project has the file "snapshots/nokia-n73/old.png"
    When I run `epocuke approve --obsolete`
    Then the project has no "snapshots/nokia-n73/old.png"
    But the project has the file "snapshots/nokia-n73/list.png"

  Scenario Outline: One name for two different screens is an error: <options>
    When I change "\"frame\"" to "\"menu\"" in "features/book.feature"
    And I run `epocuke test <options>`
    Then it exits with 1
    And it prints:
      """
      The golden nokia-n73/menu.png is given different contents by:
        features/book.feature:9 List and menu
        features/book.feature:15 Parts
      """

    Examples:
      | options                             |
      | --update-snapshots=changed          |
      | --update-snapshots=all --parallel 2 |
