Feature: Random input meets nothing that epocuke lacks

  bitmaptest is not here: it panics by its own fault at its first event, before any input.

  Scenario Outline: 500 inputs to <program>
    Given a "<device>" phone
    And I install the corpus program "<program>"
    When I launch "<app>"
    And I make 500 random inputs

    Examples:
      | program         | app                 | device     |
      | bitmapcanvas    | BitmapCanavas.exe   | Nokia N73  |
      | elastic         | Elastic             | Nokia 5800 |
      | farm            | Farm.exe            | Nokia 5800 |
      | fileprotector   | File Protector      | Nokia N73  |
      | gnubox          | gnubox              | Nokia 7650 |
      | imageconverter  | ImageConverter.exe  | Nokia 5800 |
      | morsetexter     | Morse Texter        | Nokia 7650 |
      | profileswitcher | ProfileSwitcher     | Nokia N73  |
      | quoddb          | QuodDB              | Nokia N73  |
      | quoddb-old      | QuodDb.app          | Nokia 6600 |
      | stardict        | StarDict            | Nokia 5800 |
      | testdraw        | testdraw.exe        | Nokia N73  |
      | tetris          | Tetris2.exe         | Nokia 5800 |
      | topgun          | TOPGUN.app          | Nokia 7650 |
      | windowinput     | WindowInputTest.exe | Nokia 5800 |
      | ybrowser        | Y-FBrowser          | Nokia N73  |
      | ybrowser-1st    | YuccaBrowser.app    | Nokia 7650 |
      | ybrowser-2nd    | YuccaBrowser.app    | Nokia 6600 |
