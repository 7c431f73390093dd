Feature: BitmapCanavas draws on a bitmap and saves it

  Scenario: It measures a glyph, copies one MBM file and composes another
    Given I install the corpus program "bitmapcanvas"
    When I launch "BitmapCanavas.exe"
    Then the app exits with reason 0
    And the debug log contains "bearing Y 28, vert adv 48, width 18 height 28"
    And the file "E:/Beautiful2.mbm" is a 430x444 MBM picture
    And the file "E:/Beautiful.mbm" is a 700x700 MBM picture
    And the picture "E:/Beautiful.mbm" has at least 500 pixels of "#000000"
