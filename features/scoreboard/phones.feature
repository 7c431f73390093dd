Feature: The scoreboard on other phones and in other languages

  Scenario Outline: Its caption and resources are in the nearest language
    Given a "<device>" phone
    And the phone language is "<language>"
    And I install "examples/scoreboard/scoreboard.sis"
    When I launch "<caption>"
    And I choose "<command>" from the menu
    Then the title is "<caption>"
    And I see "<score>"

    Examples:
      | device     | language | caption    | command         | score      |
      | Nokia N73  | French   | Tableau    | Ajouter > Trois | Points : 3 |
      | Nokia E61  | English  | Scoreboard | Add > Three     | Score: 3   |
      | Nokia 5800 | German   | Scoreboard | Add > One       | Score: 1   |

  Scenario: A tap goes to the control under it
    Given a "Nokia 5800" phone
    And I install "examples/scoreboard/scoreboard.sis"
    When I launch "Scoreboard"
    And I tap at 180, 300
    And I tap at 180, 10
    Then I see "Score: 1"
