Feature: Image Converter, which shows photographs and saves them in other formats

  Background:
    Given a "Nokia 5800" phone
    And I install the corpus program "imageconverter"
    When I launch "ImageConverter.exe"
    # The first photograph slides in.
    And 3 seconds pass

  Scenario: It shows one photograph after another, and their details
    Then I see "lokki1.jpg"
    And I see "1 of 5"
    And the colour at 180, 320 is not "#000000"
    When I choose "File details" from the menu
    Then I see "576 x 432"
    When I press the "OK" softkey
    And I drag from 300, 320 to 40, 320
    Then I see "lokki2.jpg"

  Scenario: It turns a JPEG and saves it as PNG
    When I choose "Rotate > Right" from the menu
    Then I see "Rotated"
    When I choose "Converter" from the menu
    And I select "PNG"
    And I press the "OK" softkey
    Then I see "Save as"
    When I press the "OK" softkey
    And 1 second passes
    Then the file "E:\Images\lokki1.PNG" is a 263x350 PNG picture
