Feature: Sun's demos of JDK 1.1, as they were compiled in 1997
  Most come in two versions, one for each event model. There are no goldens, since the pictures are Sun's.

  Background:
    Given a "Nokia 9210" phone

  Scenario Outline: TicTacToe answers each move, blocks, and wins (<page>)
    Given the JDK demo page "TicTacToe/<page>" is open
    Then the board is ".../.../..."
    When I tap at 20, 20
    Then the board is "X../.O./..."
    And the phone has played "ding.au"
    When I tap at 60, 20
    Then the board is "XXO/.O./..."
    When I tap at 60, 60
    Then the phone has played "beep.au"
    When I tap at 100, 100
    Then the board is "XXO/.O./O.X"
    And the phone has played "yahoo1.au"

    Examples:
      | page              |
      | example1.html     |
      | 1.1/example1.html |

  Scenario Outline: ArcTest fills and draws the arc that is typed (<page>)
    Given the JDK demo page "ArcTest/<page>" is open
    Then I see "E = 45"
    When I select "0"
    And I press "Ctrl+A"
    And I type "90"
    And I select "45"
    And I press "Backspace" 2 times
    And I type "180"
    And I select "Fill"
    Then I see "S = 90"
    And I see "E = 180"
    And the colour at 155, 25 is "#ff0000"
    And the colour at 155, 125 is "#ff0000"
    And the colour at 245, 25 is "#cccccc"
    When I select "Draw"
    Then the colour at 155, 25 is "#cccccc"
    And the colour at 0, 73 is "#ff0000"

    Examples:
      | page              |
      | example1.html     |
      | 1.1/example1.html |

  Scenario: ArcTest is an application too
    Given the JDK demo "ArcTest/1.1" is run as "ArcTest"
    Then the title is "ArcTest"
    When I select "Fill"
    Then the colour at 255, 85 is "#ff0000"

  Scenario: GraphicsTest turns through its cards of shapes
    Given the JDK demo page "GraphicsTest/example1.html" is open
    Then the colour at 170, 60 is "#ffff00"
    And the colour at 120, 42 is "#00ff00"
    And the colour at 30, 60 is "#ff00ff"
    When I select "Rect"
    Then the field "go to:" is "Rect"
    And the colour at 203, 35 is "#ff0000"
    And the colour at 215, 47 is "#0000ff"
    When I select "previous"
    And I select "previous"
    Then the colour at 203, 35 is "#cccccc"
    And the colour at 203, 107 is "#ff0000"

  Scenario: GraphicsTest is an application too, which ends when it is asked to
    Given the JDK demo "GraphicsTest" is run as "GraphicsTest"
    Then the title is "Graphics Test"
    When I close the app
    Then the app exits with reason 0

  Scenario Outline: CardTest shows each of its layouts (<page>)
    Given the JDK demo page "CardTest/<page>" is open
    Then the button "one" is at 95, 5
    When I select "next"
    Then the button "one" is at 0, 0
    And the button "two" is at 0, 22
    When I select "next"
    Then the button "two" is at 133, 0
    And the button "four" is at 0, 75
    When I select "last"
    Then the button "four" is at 0, 80
    When I select "five"
    Then the button "one" is at 10, 10

    Examples:
      | page              |
      | example1.html     |
      | 1.1/example1.html |

  Scenario Outline: SortDemo sorts by three algorithms at once (<page>)
    Given the JDK demo page "SortDemo/<page>" is open
    Then the 50 bars at 0 are out of order
    When I tap at 50, 50
    And I tap at 158, 50
    And I tap at 266, 50
    And 10 seconds pass
    Then the 50 bars at 216 are in order
    When 25 seconds pass
    Then the 50 bars at 108 are in order
    And the 50 bars at 0 are in order

    Examples:
      | page              |
      | example1.html     |
      | 1.1/example1.html |

  Scenario: SpreadSheet works out its formulas again when a cell changes
    Given the JDK demo page "SpreadSheet/example1.html" is open
    Then I see "Example"
    And I see "40000.0"
    When I tap at 50, 37
    And I press "Backspace" 4 times
    And I type "25"
    And I press "Enter"
    Then I see "25000.0"
    And I see "55000.0"
    And I do not see "40000.0"

  Scenario: Clock shows the phone's time, and keeps it
    Given the clock is set to "2002-08-01 09:15"
    And the JDK demo page "Clock/index.html" is open
    Then I see "9:15:00"
    And the colour at 115, 55 is "#0000ff"
    When 15 seconds pass
    Then I see "9:15:15"
    And I do not see "9:15:14"
    And the colour at 123, 55 is "#444444"

  Scenario: Clock takes its colours from the command line
    Given the clock is set to "2002-08-01 09:15"
    And the JDK demo "Clock" is run as "Clock2 bgcolor=000000 fgcolor1=ff0000"
    Then I see "Thu Aug 01 09:15:00 2002"
    And the colour at 2, 2 is "#000000"
    And the colour at 130, 55 is "#ff0000"

  Scenario: DrawTest draws a line in the chosen colour
    Given the JDK demo page "DrawTest/1.1/example1.html" is open
    When I tap at 88, 165
    And I drag from 20, 50 to 120, 50
    Then the colour at 70, 50 is "#ff0000"

  Scenario: DitherTest computes an image
    Given the JDK demo page "DitherTest/1.1/example1.html" is open
    Then the colour at 422, 148 is "#ff00ff"
    When I select "Green"
    And I select "New Image"
    Then the colour at 422, 148 is "#00ffff"

  Scenario: JumpingBox follows the pointer
    Given the JDK demo page "JumpingBox/1.1/example1.html" is open
    When I point at 100, 100
    And I tap at 1, 1
    Then I see "You hit nothing"

  Scenario Outline: <demo> shows what java.text gives
    Given the JDK demo "i18n/code" is run as "<demo>"
    Then I see "<text>"

    Examples:
      | demo             | text                    |
      | CollateDemo      | ='\\u200B'              |
      | DateTimeDemo     | Monday, January 1, 2007 |
      | NumberFormatDemo | -$1,234.56              |

  Scenario Outline: <page> starts, draws and closes
    Given the JDK demo page "<page>" is open
    When 1 second passes
    Then the area 300x150 at 0, 0 has at least <colours> colours
    When I press the "Close" command button
    Then the app exits with reason 0

    Examples:
      | page                                             | colours |
      | Animator/1.1/example1.html                       | 10      |
      | BarChart/1.1/example1.html                       | 6       |
      | Blink/1.1/example1.html                          | 5       |
      | Fractal/1.1/example1.html                        | 2       |
      | GraphLayout/example1.html                        | 4       |
      | ImageMap/example1.html                           | 50      |
      | MoleculeViewer/example1.html                     | 20      |
      | NervousText/1.1/example1.html                    | 2       |
      | SimpleGraph/1.1/example1.html                    | 2       |
      | WireFrame/example1.html                          | 3       |
      | awt-1.1/eventmodel/index.html                    | 2       |
      | awt-1.1/lightweight/Gauge/example.html           | 6       |
      | awt-1.1/lightweight/OpenlookButtons/example.html | 50      |
      | awt-1.1/lightweight/RoundButtons/example.html    | 50      |
      | awt-1.1/lightweight/Spinner/example.html         | 20      |
      | awt-1.1/symboltest/index.html                    | 4       |
