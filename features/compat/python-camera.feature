Feature: Python's camera module

  Background:
    Given I install the corpus program "python"
    And the folder "E:/scripts" is a copy of "features/compat/python"
    And apps have all capabilities
    And steps wait up to 30 seconds

  Scenario: A script sees the scenario's picture, and the steps see its photos
    Given the camera sees "features/camera/fixtures/house.png"
    When I launch "python_launcher.exe" with arguments "E:\scripts\take-photos.py"
    Then the app exits with reason 0
    And the file "C:/result.txt" contains:
      """
      cameras: 2 ['JPEG_Exif', 'JPEG_JFIF', 'RGB', 'RGB12', 'RGB16'] (2048, 1536)
      photo: (640, 480) [(136, 204, 255)] [(204, 34, 34)]
      jpeg: ffd8ffe1 Exif
      viewfinder: 15 (160, 120)
      """
    And these photos have been taken:
      | size    | format     | zoom | flash | exposure |
      | 640x480 | 16M bitmap | 1    | auto  | night    |
      | 320x240 | Exif       | 2    | none  | auto     |
    And the camera is off

  Scenario Outline: The script gets an error when <situation>
    Given <situation>
    When I launch "python_launcher.exe" with arguments "E:\scripts\take-photos.py"
    Then the file "C:/result.txt" includes "<error>"

    Examples:
      | situation                       | error                    |
      | another app is using the camera | KErrInUse                |
      | the phone has no camera         | KErrHardwareNotAvailable |
