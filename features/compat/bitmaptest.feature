Feature: BitmapTest draws an MBM file through the window server, with no application framework

  Scenario: It draws its picture, and stops at its first event, which is gaining the focus
    Given a "Nokia 5800" phone
    And I install the corpus program "bitmaptest"
    And windows are remembered after they close
    When I launch "BitmapTest.exe"
    # It frees its window twice on the way out.
    Then the app panics with "USER 42"
    And the app drew at least 50 pixels of "#fbf305"
