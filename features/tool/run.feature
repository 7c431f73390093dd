@tool
Feature: epocuke run and epocuke inspect

  Scenario: An app that is left running
    Given a project with the phonebook example
    When I run `epocuke run phonebook.sis --keys LeftSoftkey --for 2s --screenshot "out/écran 1.png" --json`
    Then it exits with 0
    And its JSON has:
      | outcome   | "running"   |
      | device    | "Nokia N73" |
      | virtualMs | 2000        |
      | cycles    | 440000000   |
    And it prints "\"Add contact\""
    And the project has the file "out/écran 1.png"

  Scenario: An app that exits
    Given a project with the phonebook example
    When I run `epocuke run phonebook.sis --device e61 --keys RightSoftkey --json`
    Then it exits with 0
    And its JSON has:
      | outcome    | "exited"    |
      | exitReason | 0           |
      | device     | "Nokia E61" |

  Scenario: A program that panics
    Given a project with the mechanisms example
    When I run `epocuke run mechanisms.sis --args overflow --symbols mechanisms.exe.map --json`
    Then it exits with 1
    And its JSON has:
      | outcome | "panicked" |
      | panic   | "USER 11"  |
    And it prints "mechanisms.exe panicked with USER 11…at OverflowL("

  Scenario: A program that never waits is stopped by --for
    Given a project with the mechanisms example
    When I run `epocuke run mechanisms.sis --args loop --for 50ms --cycle-profile loop.json --symbols mechanisms.exe.map`
    Then it exits with 0
    And it prints "Still running after 50 ms"
    And "loop.json" holds:
      """
      speedscope…"name":"LoopL(
      """

  Scenario: What a package holds
    Given a project with the mechanisms example
    When I run `epocuke inspect mechanisms.sis`
    Then it exits with 0
    And it prints "2 files…mechanisms.exe…euser.dll…implemented…mechanisms_helper.dll…bundled"

  Scenario Outline: Bad input: <command>
    Given a project with the phonebook example
    And "cut.sis" is the first 900 bytes of "phonebook.sis"
    And "empty.sis" is the first 0 bytes of "phonebook.sis"
    When I run `epocuke <command>`
    Then it exits with 2
    And it prints "<cause>"
    But it does not print "file://"

    Examples:
      | command                           | cause                                        |
      | run cut.sis                       | cut.sis: …truncated                          |
      | inspect cut.sis                   | cut.sis: …truncated                          |
      | run empty.sis                     | empty.sis: the file is empty                 |
      | inspect phonebook.exe.map         | phonebook.exe.map: this is not a SIS package |
      | run absent.sis                    | absent.sis: there is no such file            |
      | run node_modules                  | that is a folder                             |
      | run phonebook.sis --device 3310   | Choose from: Nokia N73                       |
      | run phonebook.sis --keys Up,Jump  | There is no key                              |
      | run phonebook.sis --for soon      | is not a length of time                      |
      | run phonebook.sis --put cut.sis   | --put takes HOST=PHONE                       |
      | run phonebook.sis --launch Tetris | There is no program…Phonebook                |
      | run phonebook.sis --fast          | unknown option '--fast'                      |
      | replay phonebook.sis              | not an epocuke trace                         |
      | dance                             | unknown command 'dance'                      |
      | test                              | There are no scenarios here                  |
      | test features/absent.feature      | there is no such file or folder              |
      | test --fast                       | unknown option '--fast'                      |
      | test --update-snapshots=some      | missing, changed, all, none                  |
      | report                            | There are no results                         |
