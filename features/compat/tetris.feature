Feature: Tetris2, a game in four DLLs, with SVG icons and a thread for its sound

  Background:
    Given I install the corpus program "tetris"
    When I launch "Tetris2.exe"

  Scenario: Pieces are moved and dropped until the well is full
    Then I see "High Score"
    And the phone has played "Water.wav"
    When I press "Select"
    Then I see "SCORE"
    When I press "Left" 3 times
    And I press "Up"
    And I hold "Down" for 1 second
    And I hold "Select" for 20 seconds
    Then I see "GAME OVER!"
    And the phone has played "GameOver.wav"

  Scenario: It is paused and resumed
    When I press "Select"
    Then I see "Pause"
    When I press "LeftSoftkey"
    Then I see "Resume"
    When I press "LeftSoftkey"
    Then I see "Pause"

  Scenario: It stops its sound thread and exits
    Then I see "Quit"
    When I press "RightSoftkey"
    Then the app exits with reason 0
