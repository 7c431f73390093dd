Feature: An application made of views

  Background:
    Given I install "examples/scoreboard/scoreboard.sis"
    When I launch "Scoreboard"

  Scenario: The first view is the default, and each has its own softkeys
    Then the "Home" tab is active
    And the softkeys are "Options" and "Exit"
    When I press "Right"
    Then the "Away" tab is active
    And the softkeys are "Options" and "Back"
    When I press the "Back" softkey
    Then the "Home" tab is active

  Scenario: Keys go to the active view's control, and only that is drawn
    When I press "Up" 2 times
    Then I see "Score: 2"
    And a "CScoreControl" control has the focus
    When I press "Right"
    Then I see "Score: 0"
    And I do not see "Score: 2"

  Scenario: The menu joins its panes, leaves out dimmed items and cascades
    When I press the "Options" softkey
    Then the menu items are:
      | Add       |
      | Landscape |
      | Exit      |
    When I press "Right"
    Then the menu items are:
      | One   |
      | Three |
    When I select "Three"
    Then I see "Score: 3"
    When I choose "Reset" from the menu
    Then I see "Score: 0"

  Scenario: An open menu keeps keys from the view
    When I press the "Options" softkey
    And I press "Up"
    Then "Exit" is highlighted
    When I press the "Cancel" softkey
    Then I see "Score: 0"

  Scenario: The active view hears when it leaves the foreground
    When I press "Right"
    And I send the app to the background
    Then the debug log contains "View 2 is in the background"
    When I switch to "Scoreboard"
    Then the "Away" tab is active

  Scenario: The document outlives the app and a restart
    When I choose "Add > Three" from the menu
    And I choose "Exit" from the menu
    Then the app exits with reason 0
    And there is a file "C:/private/e0c0de30/scores"
    When I restart the phone
    And I launch "Scoreboard"
    Then I see "Score: 3"

  Scenario: An orientation that the app fixes holds only while it is in front
    When I choose "Landscape" from the menu
    Then the screen is in landscape
    And the colour at 310, 120 is "#cceecc"
    When I send the app to the background
    Then the screen is in portrait

  @out-of-memory
  Scenario: Starting, switching views and using the menu survive running out of memory
    When I press "Right"
    And I choose "Add > One" from the menu
    Then I see "Score: 1"
    And the app leaks no memory

  Scenario: Random input does it no harm
    When I make 200 random inputs
    Then the app leaks no memory
