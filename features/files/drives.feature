Feature: Drives and packages

  Scenario: A folder of the project becomes the memory card
    Given the drive "E:" is a copy of "features/files/fixtures/card"
    Then the file "e:/notes/SHOPPING.TXT" includes "Buy milk"
    And there is a folder "E:/Notes/Empty"
    But there is no file "E:/Notes/Empty/.gitkeep"

  Scenario: The card keeps its files while it is out
    Given the folder "E:/Copy" is a copy of "features/files/fixtures/card/Notes"
    When I remove the memory card
    Then there is no file "E:/Copy/shopping.txt"
    When I insert the memory card
    Then there is a file "E:/Copy/shopping.txt"

  Scenario: A package that does not fit leaves nothing behind
    Given the drive "C:" has 7500 bytes free
    Then installing "examples/phonebook/phonebook.sis" is refused with "full"
    And the package "Phonebook" is not installed
    And there is no file "C:/sys/bin/phonebook.exe"

  Scenario: A program runs from the memory card when the phone's memory is full
    Given the drive "C:" is full
    And I install "examples/mechanisms/mechanisms.sis" on the drive "E:"
    When I launch "mechanisms" with arguments "library"
    Then the app exits with reason 0
    And there is a file "E:/sys/bin/mechanisms_helper.dll"

  Scenario: Uninstalling takes a program's private folders too
    Given I install "examples/phonebook/phonebook.sis"
    And the folder "C:/private/e0c0de01/cache" exists
    And the folder "C:/private/e0c0de02" exists
    Then the package "Phonebook 1.0.0" is installed
    When I uninstall "0xE0C0DE01"
    Then the package "Phonebook" is not installed
    And there is no file "C:/sys/bin/phonebook.exe"
    And there is no folder "C:/private/e0c0de01"
    But there is a folder "C:/private/e0c0de02"
