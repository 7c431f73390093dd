Feature: File Protector encrypts a file with a password

  Background:
    Given I install the corpus program "fileprotector"
    And the file "C:/Data/secret.txt" contains:
      """
      Meet me at the old mill at dawn.
      """
    When I launch "File Protector"
    And I select "Drive C:"
    And I select "Data"
    And I highlight "secret.txt"

  Scenario: Encrypt a file and decrypt it again
    When I choose "Encrypt" from the menu
    And I type "sesame"
    And I press the "OK" softkey
    And I type "sesame"
    And I press the "OK" softkey
    Then the note says "End of encryption."
    And the file "C:/Data/secret.txt.enc" does not include "old mill"
    When 3 seconds pass
    # It reads a folder only on entering it.
    And I select "/.."
    And I select "Data"
    And I highlight "secret.txt.enc"
    And I choose "Decrypt" from the menu
    And I type "sesame"
    And I press the "OK" softkey
    Then the note says "End of decryption."
    And the file "C:/Data/secret.txt" includes "Meet me at the old mill at dawn."

  Scenario: The two passwords must be the same
    When I choose "Encrypt" from the menu
    And I type "one"
    And I press the "OK" softkey
    And I type "another"
    And I press the "OK" softkey
    Then the note says "The two passwords are not equal."
    And the file "C:/Data/secret.txt" includes "old mill"

  Scenario: It does not open files
    When I press "Select"
    Then the note says "Open file,not support here."
