Feature: Y-Browser manages files in the same way on three generations of phone

  Scenario Outline: Browse, rename, copy, make a folder, move and delete on the <phone>
    Given a "<phone>" phone
    And I install the corpus program "<package>"
    And the file "C:/Work/shopping.txt" contains:
      """
      Eggs and flour
      """
    And the folder "C:/Work/Archive" exists
    When I launch the app
    And I press the "OK" softkey
    And I select "C:"
    And I select "Work"
    Then the list items are:
      | Archive      |
      | shopping.txt |

    When I highlight "shopping.txt"
    And I choose "File > Rename" from the menu
    And I press "Clear" 12 times
    And I type "list.txt"
    And I press the "OK" softkey
    Then the file "C:/Work/list.txt" includes "Eggs"
    And there is no file "C:/Work/shopping.txt"

    When I highlight "list.txt"
    And I choose "Edit > Copy" from the menu
    And 5 seconds pass
    And I select "Archive"
    And I choose "Edit > Paste" from the menu
    And I press the "Yes" softkey
    Then the file "C:/Work/Archive/list.txt" includes "Eggs"
    And there is a file "C:/Work/list.txt"

    When 5 seconds pass
    And I choose "File > New folder" from the menu
    And I type "Letters"
    And I press the "OK" softkey
    Then the folder "C:/Work/Archive/Letters" exists

    When I highlight "list.txt"
    And I choose "Edit > Cut" from the menu
    And 5 seconds pass
    And I select "Letters"
    And I choose "Edit > Paste" from the menu
    And I press the "Yes" softkey
    Then the file "C:/Work/Archive/Letters/list.txt" includes "Eggs"
    And there is no file "C:/Work/Archive/list.txt"

    When 5 seconds pass
    And I choose "File > Delete" from the menu
    And I press the "Yes" softkey
    Then there is no file "C:/Work/Archive/Letters/list.txt"
    And I do not see "list.txt"

    Examples:
      | phone      | package      |
      | Nokia 7650 | ybrowser-1st |
      | Nokia 6600 | ybrowser-2nd |
      | Nokia N73  | ybrowser     |
