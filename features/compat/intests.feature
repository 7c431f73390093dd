Feature: intests, which records what system calls answer

  Its package holds what it recorded on a phone. It takes its working drive from the first letter of its own name,
  eintests, so it must be installed on E:.

  These recordings cannot agree:
  - CommonSeekingRom reads the address and size of one phone's EUser.DLL, and there is no ROM.
  - GetAllFontRasterizerPluginInstall and GetCdlPluginInstall list the plug-ins in that ROM.
  - GetAllScreenModeSizeAndRotation lists that phone's three screen modes.
  - FontStoreNearestToDesignWithName measures Nokia's font.
  - ExceptionDescriptorForRamCode is not run by this build.

  Scenario: It records what a phone did
    Given I install the corpus program "intests" on the memory card
    When I launch "eintests.exe"
    Then the app exits with reason 0
    And these files in "E:/expected" have the same lines as those in "E:/private/e6f75ec0/Expected":
      | IPC/ReadWriteDescriptorWithoutOffset.expected           |
      | IPC/WriteDescriptorWithoutOffset.expected               |
      | IPC/WriteDescriptorWithOffset.expected                  |
      | IPC/ReadWithOffsetWriteDescriptorWithoutOffset.expected |
      | FileIO/PositionAfterCustomRead.expected                 |
      | FileIO/ReadWithSpecifiedLenAndOffset.expected           |
      | FileIO/ReadTillEof.expected                             |
      | FileIO/FileWriteWithLengthAndOffset.expected            |
      | CmdAndParams/CheckCommandLineLength.expected            |
      | CmdAndParams/CheckCommandLineString.expected            |
      | Chunk/ChunkCodeExecution.expected                       |
      | EComServer/GetAllFontTrueTypePluginInstall.expected     |
      | FbsBitmap/BitmapZeroSize.expected                       |
