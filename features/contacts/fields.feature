Feature: Field sets and storage, from C++

  Background:
    Given I install "examples/contactlab/contactlab.sis"

  @out-of-memory
  Scenario: Finding, inserting, moving and removing fields
    When I launch "contactlab.exe" with arguments "field-set"
    Then the console shows:
      """
      find: 1 2 -1
      find with mapping: 1 -1
      inserted: [first] [Ada] [222] [last].
      ids: 3 0 2 4
      moved: [Ada] [222] [first] [last].
      reset:.
      """
    And the app leaks no memory

  Scenario: Updating the nth field of a kind
    When I launch "contactlab.exe" with arguments "field-updates"
    Then the console shows:
      """
      updated: [Ada] [111] [second] [no third].
      emptied: [Ada] [111] [no third].
      synchronised: [Ada] [synced] [no third].
      marks kept: 1 1
      same for sync: 1 0
      """
    And the app leaks no memory

  Scenario: Text, dates and binary data are stored, and empty fields are not
    When I launch "contactlab.exe" with arguments "storage"
    Then the console shows "4 fields; Birthday is the same: 1"
    And the contact "Epoch" has these fields:
      | field      | label | value      |
      | first name |       | Epoch      |
      | birthday   |       | 1970-01-01 |
      | photo      |       | 4 bytes    |
      | mobile     | Boat  | 1          |
    And the app leaks no memory

  Scenario Outline: Misuse panics as it does on a phone
    When I launch "contactlab.exe" with arguments "<case>"
    Then the app panics with "<panic>"

    Examples:
      | case        | panic            |
      | bad-index   | E32USER-CBase 21 |
      | bad-move    | E32USER-CBase 21 |
      | bad-storage | CNTMODEL 15      |
      | too-early   | CNTMODEL 30      |

  @out-of-memory
  Scenario: A field set is stored, and restored through a view definition
    When I launch "contactlab.exe" with arguments "stored-fields"
    Then the console shows "2 fields: 1815 and 123"
    And the app leaks no memory
