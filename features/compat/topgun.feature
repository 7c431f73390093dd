Feature: Top Gun, a game with direct screen access and a thread that mixes its sound

  Scenario: A mission is flown, scored and lost
    Given a "Nokia 7650" phone
    And I install the corpus program "topgun"
    When I launch the app
    Then I see "s i n g l e"
    When I press "Select"
    Then I see "Eliminate at least:"
    When 1 second passes
    And I press "RightSoftkey"
    And I hold "Select" for 6 seconds
    Then the app has drawn a score of 10 or more
    And the phone has played "stream"
    When 30 seconds pass
    And I press "RightSoftkey"
    And 1 second passes
    And I press "RightSoftkey"
    Then I see "AAA"
    And I see "12500"
