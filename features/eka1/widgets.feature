Feature: The look of the first Series 60 editions

  Background:
    Given a "Nokia 6600" phone
    And I install "examples/eka1/widgets/widgets.sis"

  Scenario Outline: A list, a menu, a query and a note on the <phone>
    Given a "<phone>" phone
    When I launch the app
    Then the list has 8 items
    And the screen matches "widgets-list"
    When I choose "Label" from the menu
    And I highlight "Deleted"
    And I press the "Options" softkey
    Then the screen matches "widgets-menu"
    When I choose "Query" from the menu
    And I type "Holiday"
    Then the screen matches "widgets-query"
    When I press the "OK" softkey
    Then the note says "Holiday"
    And the screen matches "widgets-note"
    And the app leaks no memory

    Examples:
      | phone      |
      | Nokia 7650 |
      | Nokia 6600 |

  Scenario: A control of the app's own draws in the navigation pane
    When I launch the app
    And I choose "Own control" from the menu
    Then I see "Drawn by the app"
    And the screen matches "widgets-own-navigation"
    When I choose "Label" from the menu
    Then the navigation pane says "8 folders"
    And I do not see "Drawn by the app"
    And the app leaks no memory

  Scenario Outline: What is written to the screen's memory shows in the colours of the <phone>
    Given a "<phone>" phone
    When I launch the app
    And I choose "Paint" from the menu
    Then the colour at 100, 105 is "<colour>"

    Examples:
      | phone      | colour  |
      | Nokia 7650 | #ff0000 |
      | Nokia 6600 | #08e300 |

  Scenario: An editor, an animation that bounces and scroll arrows, on a page of the app's own
    When I launch the app
    And I choose "Page" from the menu
    Then I see "On white"
    And the screen matches "widgets-page"
    When 1200 milliseconds pass
    Then the colour at 16, 102 is "#000000"
    When 4 seconds pass
    Then the colour at 16, 102 is "#000000"
    And the colour at 56, 102 is "#000000"
    When 1 second passes
    Then the screen matches "widgets-page"
    And the app leaks no memory

  Scenario: The recorder plays a clip
    When I launch the app
    And I choose "Play" from the menu
    Then the phone has played "clip"
    And the debug log contains:
      """
      state 0 to 1 error 0
      lasts 100000
      state 1 to 2 error 0
      state 2 to 1 error 0
      """
    And the app leaks no memory

  Scenario: The red key hides the app, and does not close it
    When I launch the app
    And I press "End"
    Then "Widgets" is in the background
    And the app is running
