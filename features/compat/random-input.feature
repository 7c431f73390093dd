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
      | imageconverter  | ImageConverter.exe  | Nokia 5800 |
      | profileswitcher | ProfileSwitcher     | Nokia N73  |
      | quoddb          | QuodDB              | Nokia N73  |
      | stardict        | StarDict            | Nokia 5800 |
      | testdraw        | testdraw.exe        | Nokia N73  |
      | tetris          | Tetris2.exe         | Nokia 5800 |
      | windowinput     | WindowInputTest.exe | Nokia 5800 |
      | ybrowser        | Y-FBrowser          | Nokia N73  |
