Feature: Nokia's own tests of the user interface

  Many of their checks only call a function, so a pass shows that it exists and does not fail.

  Scenario Outline: <program> runs its automatic test with no failed case
    Given a "Nokia 5800" phone
    And I install the corpus program "uifw-tests"
    When I launch "<program>.exe"
    And I choose "<command>" from the menu
    And 3 minutes pass
    Then the file "C:/BCTestLog/<program>_TestLog.txt" includes "Total <checks> asserted tests and 0 failed tests"

    Examples:
      | program     | command  | checks |
      | BCTestForm  | Autotest | 40     |
      | bctestMenu  | Autotest | 86     |
      | bctestnote  | Autotest | 24     |
      | bctestquery | AutoTest | 234    |
      | bctestpopups | Autotest | 127 |
      | bctestsettingpage | Autotest | 425 |
      | bctestimage | Autotest | 11 |
      | BCTestGrids | Autotest | 123 |
      | bctestlist | Autotest | 398 |
