Feature: StarDict looks words up in a dictionary on the memory card

  Background:
    Given a "Nokia 5800" phone
    And I install the corpus program "stardict"
    And the StarDict dictionary "English to French" at "E:/S60Dict/french":
      | apple  | pomme   |
      | bread  | pain    |
      | cat    | chat    |
      | dog    | chien   |
      | egg    | œuf     |
      | fish   | poisson |
      | garden | jardin  |
      | horse  | cheval  |
      | house  | maison  |
      | island | île     |
      | key    | clé     |
      | lemon  | citron  |
      | moon   | lune    |
      | night  | nuit    |
      | owl    | hibou   |
      | pear   | poire   |
      | queen  | reine   |
      | river  | rivière |
      | sun    | soleil  |
      | tree   | arbre   |
      | water  | eau     |
    When I launch "StarDict"

  Scenario: Find a word and read its meaning
    When I type "hou"
    Then I see "house"
    And I do not see "horse"
    When I press the "Go" softkey
    Then I see "maison"

  Scenario: The button offers the dictionaries
    When I tap at 180, 110
    And I select "English to French"
    Then the softkeys are "Options" and "Go"
