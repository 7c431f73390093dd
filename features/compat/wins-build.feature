@tool
Feature: wins-build, a package that holds an x86 emulator build by mistake

  Scenario: It is refused, with the cause
    When I run `epocuke run` on the corpus program "wins-build"
    Then it exits with 2
    And it prints "wins-build.sis: …x86 emulator build…ARM build"
