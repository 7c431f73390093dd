Feature: ifblock, a package with conditional blocks

  Scenario: Only the branches that apply are installed
    Given I install the corpus program "ifblock"
    Then there is a file "C:/eka2l1test/base.txt"
    And there is a file "C:/eka2l1test/sample.dll"
    And the file "C:/eka2l1test/lang.txt" includes "english"
    And the file "C:/eka2l1test/cond.txt" includes "cond"
    But there is no file "C:/eka2l1test/other.txt"

  Scenario: A French phone gets the French file
    Given the phone language is "French"
    And I install the corpus program "ifblock"
    Then the file "C:/eka2l1test/lang.txt" includes "french"
