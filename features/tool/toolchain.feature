@tool
Feature: The toolchain's commands

  @compiler
  Scenario: The walk-through goes from sources to a passing scenario and a signed package
    Given a project with the listings in "docs/first-app.md"
    When I run `epocuke build`
    Then it prints "Built build/hello.sis"
    When I run `epocuke test --coverage`
    Then it exits with 0
    And "reports/lcov.info" holds:
      """
      src/hello.cpp
      …DA:16,1
      DA:18,0
      """
    When I run `epocuke makekeys -cert -len 2048 -password secret -dname "CN=Ada OR=Example Ltd CO=GB" my.key my.cer`
    And I run `epocuke signsis build/hello.sis hello.sisx my.cer my.key secret`
    And I run `epocuke signsis hello.sisx`
    Then it prints "hello.sisx is as it was signed."
    When I run `epocuke inspect hello.sisx`
    Then it prints "Signed by CN=Ada, O=Example Ltd, C=GB"

  @compiler
  Scenario: A second build compiles only what changed, and an error gives its line
    Given a project with the listings in "docs/first-app.md"
    When I run `epocuke build`
    And I run `epocuke build`
    Then it does not print "hello.cpp"
    When I change "GreetL();" to "GreatL();" in "src/hello.cpp"
    And I run `epocuke build`
    Then it exits with 2
    And it prints "src/hello.cpp:16:…GreatL"

  Scenario: A missing compiler gets the command that installs it
    Given a project with the listings in "docs/first-app.md"
    When I run `PATH=nowhere epocuke build`
    Then it exits with 2
    And it prints "sudo apt-get install clang lld"

  Scenario: rcomp writes a resource file and its header, or says where the script is wrong
    Given a project with the listings in "docs/first-app.md"
    When I run `epocuke rcomp -oout.rsc -hout.rsg -sdata\hello.rss`
    Then the project has the file "out.rsc"
    And "out.rsg" holds:
      """
      #define R_GREETING
      """
    When I change "r_greeting { buf" to "r_greeting { text" in "data/hello.rss"
    And I run `epocuke rcomp data/hello.rss`
    Then it exits with 2
    And it prints "data/hello.rss:10:…text"

  Scenario Outline: makesis writes a package for Symbian <generation>
    Given the project has "readme.txt":
      """
      Read me
      """
    And the project has "notes.pkg":
      """
      &EN
      #{"Notes"},(0xe0001234),1,2,3
      %{"Example Ltd"}
      :"Example Ltd"
      "README.TXT"-"!:\data\readme.txt"
      """
    When I run `epocuke makesis --generation <generation> notes.pkg`
    And I run `epocuke inspect notes.sis`
    Then it prints "Notes 1.2…readme.txt"

    Examples:
      | generation |
      | 6          |
      | 9          |

  Scenario: A signature can be taken off again, and a key is never overwritten
    Given a project with the phonebook example
    When I run `epocuke makekeys -cert -password secret -dname "CN=Ada OR=Example" my.key my.cer`
    And I copy "my.key" to "first.key"
    And I run `epocuke makekeys -cert -password secret -dname "CN=Bo OR=Example" my.key other.cer`
    Then "my.key" is the same as "first.key"
    When I run `epocuke makekeys -view other.cer`
    Then it prints "CN=Bo, O=Example"
    When I run `epocuke signsis phonebook.sis signed.sisx my.cer my.key wrong`
    Then it prints "my.key: the password is wrong"
    And the project has no "signed.sisx"
    When I run `epocuke signsis phonebook.sis signed.sisx my.cer my.key secret`
    And I run `epocuke signsis -u signed.sisx unsigned.sis`
    Then "unsigned.sis" is the same as "phonebook.sis"

  Scenario: aiftool and appbuild make the files of a Java application
    Given the project has "Example.rss":
      """
      #include <aiftool.rh>
      RESOURCE AIF_DATA
      {
      app_uid = 0x01010101;
      caption_list =
      {
      CAPTION { code = ElangEnglish; caption = "Java Example"; },
      CAPTION { code = ElangFrench; caption = "Exemple"; }
      CAPTION { code = ElangGerman; caption = "Java Beispiel"; }
      };
      num_icons = 0;
      embeddability = KappNotEmbeddable;
      }
      """
    When I run `epocuke aiftool Example`
    Then it exits with 0
    And the project has the file "Example.aif"
    When I run `epocuke appbuild Example 01010101`
    Then the project has the file "Example.app"
