Feature: testdraw draws text with a font from a typeface store

  Scenario: It fills the screen and writes on it
    Given I install the corpus program "testdraw"
    When I launch "testdraw.exe"
    Then I see "RWindow Text :"
    And I see "The quick brown fox jumped over the"
    And the colour at 120, 300 is "#ffff00"
    # It draws this on a bitmap that has no size in twips, which DrawBitmap leaves out on a phone too.
    And I do not see "CFbsBitmap Text"
