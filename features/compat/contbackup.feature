Feature: ContBackup exports each contact to a vCard file

  Background:
    Given I install the corpus program "contbackup"
    And these contacts:
      | first name | last name | company | mobile        | email           | birthday   |
      | Ada        | Lovelace  |         | +442079460001 | ada@example.org | 1815-12-10 |
      | Zoë        | Müller    | A; B    | +491510002    |                 |            |
      | Иван       | Петров    |         |               |                 |            |

  Scenario: Three contacts become three vCard 2.1 files
    Given the folder "C:/cont" exists
    When I launch "ContBackup.exe"
    Then the app exits with reason 0
    And the file "C:/cont/0.vcf" includes "VERSION:2.1"
    And the file "C:/cont/0.vcf" includes "N:Lovelace;Ada;;;"
    And the file "C:/cont/0.vcf" includes "TEL;CELL:+442079460001"
    And the file "C:/cont/0.vcf" includes "EMAIL;INTERNET:ada@example.org"
    And the file "C:/cont/0.vcf" includes "BDAY:18151210"
    And the file "C:/cont/0.vcf" does not include "UID"
    And the file "C:/cont/1.vcf" includes "N;ENCODING=QUOTED-PRINTABLE;CHARSET=UTF-8:M=C3=BCller;Zo=C3=AB;;;"
    And the file "C:/cont/1.vcf" includes "ORG:A\; B;"
    And the file "C:/cont/2.vcf" includes "CHARSET=UTF-8:=D0=9F=D0=B5=D1=82=D1=80=D0=BE"
    And there is no file "C:/cont/3.vcf"
    And the contacts have not changed

  Scenario: Without the folder it writes nothing
    When I launch "ContBackup.exe"
    Then the app exits with reason 0
    And there is no folder "C:/cont"
