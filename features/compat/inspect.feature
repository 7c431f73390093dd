@tool
Feature: inspect lists what an independent reader finds in each package

  The digest starts the SHA-256 of one sorted line for each file: its target, size and SHA-256, with tabs between.

  Scenario Outline: <program>
    When I run `epocuke inspect --json` on the corpus program "<program>"
    Then it lists <files> files of <bytes> bytes, with the digest "<digest>"

    Examples:
      | program         | files | bytes    | digest                           |
      | hello-console   | 1     | 4951     | e80796d15cd74fec1e314ec8e8d8c52d |
      | itried          | 6     | 34540    | 37538416d21825cf4b9ccb5f024ca269 |
      | contbackup      | 4     | 7853     | aebdee597bf70fc3248a94f182a32a8d |
      | wins-build      | 1     | 145628   | d7e9692e2236f4aefaf806a8c469edf3 |
      | intests         | 24    | 65277    | df9b7c02525a863a75c1c7fb43d141d7 |
      | cmdreversing    | 1     | 5088     | ace7b0c4cdfd93da18eea69fa0906ef2 |
      | bitmaptest      | 2     | 8522     | 32f2d83e0215c1d1ead017ca226accb4 |
      | bitmapcanvas    | 2     | 39950    | 51c7d02d9ef46d9287ffcc20dc8b94c4 |
      | windowinput     | 1     | 5204     | 008901bd2b4c85f811e3901f234a6b63 |
      | ifblock         | 6     | 5488     | 42baa3e121fffbd91eefae0a17e4574d |
      | python          | 107   | 937095   | 1ec21d2175cde8af89dee750ea6f7c04 |
      | uifw-tests      | 166   | 582512   | 6f5f771c7fcb32e35dfd637513fa2ff6 |
      | profileswitcher | 5     | 9067     | 78b2be9bd5dea3e307f0f86538c5d905 |
      | testdraw        | 3     | 12173    | 611490b497d9ac0496b474158e30017a |
      | elastic         | 5     | 9611     | 72ab8f314a0c40af4bbe3ef2bf269d42 |
      | farm            | 25    | 476636   | 65ac24bf3018fdbf5dae985abf6fef12 |
      | tetris          | 30    | 2150863  | 4a3e16b667f56715f166185eb1818a7a |
      | fileprotector   | 5     | 10714    | 99d888666cd95e25704b8937ffe6eb80 |
      | stardict        | 5     | 26205    | b1aba3b9124d2289e8aa9ba6ba68827b |
      | quoddb          | 9     | 197307   | 06a8d2861ff1a3422f50036e895cdcf7 |
      | ybrowser        | 5     | 315252   | 74b375db23a57dfea254b35153e70b32 |
      | imageconverter  | 12    | 405355   | 859fa24a82b2b193782dd8164606f0d3 |
      | securesms       | 6     | 248911   | d1c52c5447d23d20b4036a9aeb911ab7 |
      | drivecleanser   | 7     | 152876   | a4be6fcd1c14eff464a145e2c4391d46 |
      | simulatemessage | 10    | 135253   | 33795f91fd49d71d812964d490ac6b1d |
      | torch           | 7     | 9319     | 1e0ce443f865f369aedd4cee091326c4 |
