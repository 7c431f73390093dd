Feature: Y-Browser manages files

  Background:
    Given I install the corpus program "ybrowser"
    And the file "E:/Notes/shopping.txt" contains:
      """
      Eggs and flour
      """
    And the folder "E:/Archive" exists
    When I launch "Y-FBrowser"
    And I press the "OK" softkey
    And I select "E:"

  Scenario: Browse into a folder
    When I select "Notes"
    Then I see "shopping.txt"

  Scenario: Make a folder
    When I choose "File > New folder" from the menu
    And I type "Letters"
    And I press the "OK" softkey
    Then the folder "E:/Letters" exists
    And I see "Letters"

  Scenario: Rename a file
    When I select "Notes"
    And I choose "File > Rename" from the menu
    And I press "Clear" 12 times
    And I type "list.txt"
    And I press the "OK" softkey
    Then the file "E:/Notes/list.txt" includes "Eggs"
    And there is no file "E:/Notes/shopping.txt"

  Scenario: Copy a file to another folder
    When I select "Notes"
    And I choose "Edit > Copy" from the menu
    And I press the "Back" softkey
    And I select "Archive"
    And I choose "Edit > Paste" from the menu
    And I press the "Yes" softkey
    Then the file "E:/Archive/shopping.txt" includes "Eggs"
    And there is a file "E:/Notes/shopping.txt"

  Scenario: Delete a file
    When I select "Notes"
    And I choose "File > Delete" from the menu
    And I press the "Yes" softkey
    Then there is no file "E:/Notes/shopping.txt"

  Scenario: Sort in descending order
    When I choose "Settings" from the menu
    And I select "General"
    And I select "Sort order"
    Then I see "Decending"
    When I select "Sort by"
    Then I see "Size"
    When I press the "Cancel" softkey
    And I press the "Save" softkey
    And I press the "Back" softkey
    Then the list items are:
      | Videos   |
      | Sounds   |
      | Others   |
      | Notes    |
      | Installs |
      | Images   |
      | Archive  |
