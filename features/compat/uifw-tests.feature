Feature: Nokia's own tests of the user interface

  Many of their checks only call a function, so a pass shows that it exists and does not fail.

  The programs press their own keys, and one that is out of step skips checks without failing, so each count is that of
  the program's source. Two are lower: bctestimage stops at 11 of 15, at a picture in Z: that its package lacks, and the
  keys meant for one of bctestnote's 102 go to the notes that are still on show. That program is the slow one: its
  wait notes count towards ten million, one turn of the scheduler at a time.

  Scenario Outline: <program> runs its automatic test with no failed case
    Given a "Nokia 5800" phone
    And I install the corpus program "uifw-tests"
    When I launch "<program>.exe"
    And I choose "<command>" from the menu
    And <minutes> minutes pass
    Then the file "C:/BCTestLog/<program>_TestLog.txt" includes "Total <checks> asserted tests and 0 failed tests"

    Examples:
      | program           | command  | checks | minutes |
      | BCTestForm        | Autotest | 40     | 2       |
      | bctestMenu        | Autotest | 86     | 2       |
      | bctestnote        | Autotest | 101    | 2       |
      | bctestquery       | AutoTest | 234    | 2       |
      | bctestpopups      | Autotest | 127    | 2       |
      | bctestsettingpage | Autotest | 425    | 2       |
      | bctestimage       | Autotest | 11     | 2       |
      | bctesteh          | Autotest | 18     | 2       |
      | bctestvolume      | Autotest | 31     | 2       |
      | bctestcmdlg       | Autotest | 81     | 10      |
      | BCTestGrids       | Autotest | 123    | 3       |
      | bctestlist        | Autotest | 398    | 3       |
